import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Frame',
    pattern: /^elm\/frame\/base\/(.+)$/,
    show: (style) => html`<elm-frame theme-style=${style}>Content</elm-frame>`,
  },
] satisfies SpecimenKind[];
