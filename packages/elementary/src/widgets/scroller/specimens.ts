import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Scroller',
    pattern: /^elm\/scroller\/base\/(.+)$/,
    show: (style) =>
      html`<elm-scroller theme-style=${style} style="width: 14em; height: 5em"
        ><div style="width: 24em; height: 12em">Content</div></elm-scroller
      >`,
  },
] satisfies SpecimenKind[];
