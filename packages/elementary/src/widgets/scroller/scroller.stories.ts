import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-scroller', {
    args: { text: 'The browser scrolls, and the theme draws the bars. '.repeat(40) },
    prepare: (scroller) => (scroller.style.maxHeight = '10em'),
  }),
  title: 'Widgets/Scroller',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const BothWays = example(
  'Each bar shows only while there is something to scroll to.',
  () =>
    html`<elm-scroller aria-label="Map" style="height: 12em"
      ><div
        style="width: 120em; height: 40em; background: repeating-conic-gradient(#8883 0 25%, #0000 0 50%) 0 0 / 4em 4em"
      ></div
    ></elm-scroller>`,
);
