import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'List',
    pattern: /^elm\/list\/item\/([^/]+)$/,
    show: (style) =>
      html`<elm-list theme-style=${style} value="Sent" aria-label="Folders"
        ><elm-list-item>Inbox</elm-list-item><elm-list-item>Sent</elm-list-item
        ><elm-list-item>Archive</elm-list-item></elm-list
      >`,
  },
] satisfies SpecimenKind[];
