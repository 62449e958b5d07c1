import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Menu',
    pattern: /^elm\/menu\/item\/([^/]+)$/,
    show: (style) =>
      html`<elm-button popovertarget="menu-${style}">Open</elm-button
        ><elm-menu id="menu-${style}" theme-style=${style}
          ><elm-menu-item>One</elm-menu-item><elm-menu-item checked>Two</elm-menu-item></elm-menu
        >`,
  },
] satisfies SpecimenKind[];
