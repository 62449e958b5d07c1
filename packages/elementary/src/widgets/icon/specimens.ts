import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Icon',
    pattern: /^elm\/icon\/(.+)\/([^/]+)$/,
    show: (name, style) => html`<elm-icon name=${name} theme-style=${style} size="24"></elm-icon>`,
  },
] satisfies SpecimenKind[];
