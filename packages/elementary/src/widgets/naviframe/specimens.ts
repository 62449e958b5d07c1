import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Naviframe',
    pattern: /^elm\/naviframe\/item\/basic\/(.+)$/,
    show: (style) =>
      html`<elm-naviframe theme-style=${style} style="width: 16em"
        ><elm-naviframe-item heading="One"></elm-naviframe-item
        ><elm-naviframe-item heading="Two">Content</elm-naviframe-item></elm-naviframe
      >`,
  },
] satisfies SpecimenKind[];
