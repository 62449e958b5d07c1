import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Separator',
    pattern: /^elm\/separator\/horizontal\/(.+)$/,
    show: (style) => html`<elm-separator theme-style=${style} style="width: 12em"></elm-separator>`,
  },
] satisfies SpecimenKind[];
