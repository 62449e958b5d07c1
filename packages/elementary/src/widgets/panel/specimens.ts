import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Panel',
    pattern: /^elm\/panel\/left\/(.+)$/,
    show: (style) =>
      html`<div style="position: relative; width: 14em; height: 5em">
        <elm-panel theme-style=${style} open>Content</elm-panel>
      </div>`,
  },
] satisfies SpecimenKind[];
