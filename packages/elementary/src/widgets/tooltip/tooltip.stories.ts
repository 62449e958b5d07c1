import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-tooltip', {
    args: { for: 'archive', text: 'Moves the message out of the inbox' },
    around: (tooltip) => html`<elm-button id="archive">Archive</elm-button>${tooltip}`,
  }),
  title: 'Widgets/Tooltip',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Placements = example(
  'It takes the opposite side where its own has no room.',
  () =>
    html`${['top', 'bottom', 'start', 'end'].map((side) => html`<elm-button id=${side}>${side}</elm-button><elm-tooltip for=${side} placement=${side}>At the ${side}</elm-tooltip> `)}`,
);
