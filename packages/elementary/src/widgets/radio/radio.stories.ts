import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-radio', { args: { text: 'Standard delivery', checked: true } }),
  title: 'Widgets/Radio',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Group = example(
  'Radios of one `name` are one tab stop, and the arrow keys choose among them.',
  () =>
    html`<form class="stack" role="radiogroup" aria-label="Delivery">
      <elm-radio name="delivery" value="standard" checked>Standard</elm-radio>
      <elm-radio name="delivery" value="express">Express</elm-radio>
      <elm-radio name="delivery" value="pickup">Pick up</elm-radio>
      <elm-radio name="delivery" value="drone" disabled>By drone</elm-radio>
    </form>`,
);
