import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Colour selector',
    pattern: /^elm\/colorselector\/palette\/([^/]+)$/,
    show: (style) =>
      html`<elm-colorselector theme-style=${style} value="#2f62e9" aria-label="Colour"
        ><option value="#2f62e9">Blue</option>
        <option value="#d12f2f">Red</option>
        <option value="#cc7a00">Amber</option>
        <option value="#1a7f4b">Green</option></elm-colorselector
      >`,
  },
] satisfies SpecimenKind[];
