import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Entry',
    pattern: /^elm\/entry\/base-single\/(.+)$/,
    show: (style) => html`<elm-entry theme-style=${style} value="Some text" aria-label="Text"></elm-entry>`,
  },
] satisfies SpecimenKind[];
