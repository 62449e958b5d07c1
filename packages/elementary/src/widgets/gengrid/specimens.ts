import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Gengrid item',
    pattern: /^elm\/gengrid\/item\/([^/]+)\/(.+)$/,
    show: (style, gridStyle) =>
      html`<elm-gengrid
        theme-style=${gridStyle}
        style="width: 240px; height: 130px"
        aria-label="Items"
        .items=${['One', 'Two'].map((text) => ({ text, icon: 'folder', style }))}
      ></elm-gengrid>`,
  },
] satisfies SpecimenKind[];
