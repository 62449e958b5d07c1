import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Multi-button entry',
    pattern: /^elm\/multibuttonentry\/base\/([^/]+)$/,
    show: (style) => html`<elm-multibuttonentry theme-style=${style} values="Ada, Grace">To:</elm-multibuttonentry>`,
  },
] satisfies SpecimenKind[];
