import { html } from 'lit';
import type { SpecimenKind } from '../../../../../storybook/specimen-kind.ts';

export default [
  {
    title: 'Segment control',
    pattern: /^elm\/segment_control\/base\/([^/]+)$/,
    show: (style) =>
      html`<elm-segment-control theme-style=${style} value="Week" aria-label="View"
        ><elm-segment-item>Day</elm-segment-item><elm-segment-item>Week</elm-segment-item
        ><elm-segment-item>Month</elm-segment-item></elm-segment-control
      >`,
  },
] satisfies SpecimenKind[];
