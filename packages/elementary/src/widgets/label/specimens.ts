import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Label',
    pattern: /^elm\/label\/base\/(.+)$/,
    show: (style) => html`<elm-label theme-style=${style}>Some text</elm-label>`,
  },
] satisfies SpecimenKind[];
