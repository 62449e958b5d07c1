import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-menu-item', {
    args: { text: 'Wrap lines', checked: true },
    around: (item) => html`<elm-button popovertarget="view">View</elm-button><elm-menu id="view">${item}</elm-menu>`,
  }),
  title: 'Widgets/Menu item',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Radios = example(
  'Radios that are next to one another make a group.',
  () =>
    html`<elm-button popovertarget="sort">Sort</elm-button
      ><elm-menu id="sort"
        ><elm-menu-item type="radio" checked>By date</elm-menu-item
        ><elm-menu-item type="radio">By sender</elm-menu-item></elm-menu
      >`,
);
