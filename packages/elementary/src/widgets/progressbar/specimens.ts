import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Progress bar',
    pattern: /^elm\/progressbar\/horizontal\/([^/]+)$/,
    show: (style) => html`<elm-progressbar theme-style=${style} value="0.6">Progress</elm-progressbar>`,
  },
] satisfies SpecimenKind[];
