import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Hoversel',
    pattern: /^elm\/button\/base\/hoversel_vertical\/(.+)$/,
    show: (style) =>
      html`<elm-hoversel theme-style=${style}>
        Choose
        <elm-hoversel-item>One</elm-hoversel-item>
        <elm-hoversel-item>Two</elm-hoversel-item>
      </elm-hoversel>`,
  },
] satisfies SpecimenKind[];
