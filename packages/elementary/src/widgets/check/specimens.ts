import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Check',
    pattern: /^elm\/check\/base\/(.+)$/,
    show: (style) =>
      html`<elm-check theme-style=${style} checked>One</elm-check> <elm-check theme-style=${style}>Two</elm-check>`,
  },
] satisfies SpecimenKind[];
