import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-segment-item', {
    args: { text: 'Day', selected: true },
    around: (item) =>
      html`<elm-segment-control aria-label="View"
        >${item}<elm-segment-item>Week</elm-segment-item></elm-segment-control
      >`,
  }),
  title: 'Widgets/Segment item',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Disabled = example(
  'The arrow keys pass over a disabled item.',
  () =>
    html`<elm-segment-control value="Day" aria-label="View"
      ><elm-segment-item>Day</elm-segment-item><elm-segment-item disabled>Week</elm-segment-item
      ><elm-segment-item>Month</elm-segment-item></elm-segment-control
    >`,
);
