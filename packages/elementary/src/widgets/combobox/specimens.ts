import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Combobox',
    pattern: /^elm\/button\/base\/combobox_vertical\/([^/]+)$/,
    show: (style) =>
      html`<elm-combobox theme-style=${style} aria-label="City" value="Lisbon"
        ><option>Lisbon</option>
        <option>London</option></elm-combobox
      >`,
  },
] satisfies SpecimenKind[];
