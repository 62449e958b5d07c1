import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Panes',
    pattern: /^elm\/panes\/vertical\/(.+)$/,
    show: (style) =>
      html`<elm-panes theme-style=${style} style="width: 14em; height: 5em"
        ><p slot="start">One</p>
        <p slot="end">Two</p></elm-panes
      >`,
  },
] satisfies SpecimenKind[];
