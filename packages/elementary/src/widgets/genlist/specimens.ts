import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Genlist item',
    // A combobox keeps its rows among these groups, and they are no style of a genlist.
    pattern: /^elm\/genlist\/item\/([^/]+)\/(?!combobox_)(.+)$/,
    show: (style, listStyle) =>
      html`<elm-genlist
        theme-style=${listStyle}
        style="width: 220px; height: 130px"
        aria-label="Items"
        .items=${['One', 'Two'].map((text) => ({ text, subtext: 'A second line', icon: 'folder', style }))}
      ></elm-genlist>`,
  },
] satisfies SpecimenKind[];
