import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Calendar',
    pattern: /^elm\/calendar\/base\/([^/]+)$/,
    show: (style) => html`<elm-calendar theme-style=${style} value="2026-03-14" aria-label="Date"></elm-calendar>`,
  },
] satisfies SpecimenKind[];
