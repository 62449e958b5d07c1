import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-naviframe-item', {
    args: { heading: 'Lunch?', subheading: 'From Ada' },
    children: () => html`At noon, by the river.`,
    around: (item) => html`<elm-naviframe style="height: 12em">${item}</elm-naviframe>`,
  }),
  title: 'Widgets/Naviframe item',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};
