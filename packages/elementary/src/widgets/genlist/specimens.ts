import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Genlist item',
    pattern: /^elm\/genlist\/item\/([^/]+)\/(.+)$/,
    show: (style, listStyle) =>
      html`<elm-genlist
        theme-style=${listStyle}
        style="width: 220px; height: 130px"
        aria-label="Items"
        .items=${['One', 'Two'].map((text) => ({ text, subtext: 'A second line', icon: 'folder', style }))}
      ></elm-genlist>`,
  },
] satisfies SpecimenKind[];
