import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-segment-control', {
    args: { value: 'Week', 'aria-label': 'View' },
    children: () =>
      html`<elm-segment-item>Day</elm-segment-item><elm-segment-item>Week</elm-segment-item
        ><elm-segment-item>Month</elm-segment-item>`,
  }),
  title: 'Widgets/Segment control',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Icons = example(
  'An item with only an icon needs a name and a value.',
  () =>
    html`<elm-segment-control value="grid" aria-label="View"
      ><elm-segment-item value="list" aria-label="List"
        ><elm-icon slot="icon" name="open-menu"></elm-icon></elm-segment-item
      ><elm-segment-item value="grid" aria-label="Grid"
        ><elm-icon slot="icon" name="view-grid"></elm-icon></elm-segment-item
    ></elm-segment-control>`,
);
