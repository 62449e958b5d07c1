import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Spinner',
    pattern: /^elm\/spinner\/base\/(.+)$/,
    show: (style) => html`<elm-spinner theme-style=${style} value="42">Amount</elm-spinner>`,
  },
] satisfies SpecimenKind[];
