import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Radio',
    pattern: /^elm\/radio\/base\/(.+)$/,
    // The form keeps this pair apart from the others.
    show: (style) =>
      html`<form style="display: contents">
        <elm-radio theme-style=${style} name="choice" checked>One</elm-radio>
        <elm-radio theme-style=${style} name="choice">Two</elm-radio>
      </form>`,
  },
] satisfies SpecimenKind[];
