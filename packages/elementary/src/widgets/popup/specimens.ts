import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Popup',
    pattern: /^elm\/popup\/base\/([^/]+)$/,
    show: (style) =>
      html`<elm-button popovertarget="popup-${style}">Open</elm-button
        ><elm-popup id="popup-${style}" theme-style=${style} heading="Heading" closedby="any">Some text</elm-popup>`,
  },
] satisfies SpecimenKind[];
