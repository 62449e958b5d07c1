import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Button',
    pattern: /^elm\/button\/base\/([^/]+)$/,
    show: (style) =>
      html`<elm-button theme-style=${style}>Button</elm-button>
        <elm-button theme-style=${style} disabled>Disabled</elm-button>`,
  },
] satisfies SpecimenKind[];
