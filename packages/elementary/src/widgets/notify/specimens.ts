import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Notify',
    pattern: /^elm\/notify\/top\/([^/]+)$/,
    show: (style) =>
      html`<elm-button popovertarget="notify-${style}">Open</elm-button
        ><elm-notify id="notify-${style}" theme-style=${style} timeout="3">Some text</elm-notify>`,
  },
] satisfies SpecimenKind[];
