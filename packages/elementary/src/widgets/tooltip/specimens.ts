import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Tooltip',
    pattern: /^elm\/tooltip\/base\/([^/]+)$/,
    show: (style) =>
      html`<elm-button id="tooltip-${style}">Point here</elm-button
        ><elm-tooltip for="tooltip-${style}" theme-style=${style}>Some text</elm-tooltip>`,
  },
] satisfies SpecimenKind[];
