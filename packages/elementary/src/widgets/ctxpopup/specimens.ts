import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Ctxpopup',
    pattern: /^elm\/ctxpopup\/base\/([^/]+)$/,
    show: (style) =>
      html`<elm-button popovertarget="ctxpopup-${style}">Open</elm-button
        ><elm-ctxpopup id="ctxpopup-${style}" theme-style=${style}>Some text</elm-ctxpopup>`,
  },
] satisfies SpecimenKind[];
