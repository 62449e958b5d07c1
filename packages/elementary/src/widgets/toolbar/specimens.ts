import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Toolbar',
    pattern: /^elm\/toolbar\/(?:base|item)\/(.+)$/,
    show: (style) =>
      html`<elm-toolbar theme-style=${style}>
        <elm-toolbar-item icon="go-home" selected>Home</elm-toolbar-item>
        <elm-toolbar-item icon="folder">Files</elm-toolbar-item>
        <elm-toolbar-item icon="starred">Starred</elm-toolbar-item>
      </elm-toolbar>`,
  },
] satisfies SpecimenKind[];
