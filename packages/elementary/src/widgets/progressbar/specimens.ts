import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Progress bar',
    pattern: /^elm\/progressbar\/horizontal\/([^/]+)$/,
    // Some styles, such as a wheel, have no part for a label.
    show: (style) => html`<elm-progressbar theme-style=${style} value="0.6" aria-label="Progress"></elm-progressbar>`,
  },
] satisfies SpecimenKind[];
