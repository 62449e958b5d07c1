import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-spinner', { args: { text: 'Guests', value: 2, min: 1, max: 12 } }),
  title: 'Widgets/Spinner',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Formats = example(
  '`format` is a printf format. With `wrap`, a step past one limit goes to the other.',
  () =>
    html`<div class="row">
      <elm-spinner value="1.5" step="0.1" max="10" format="%.1f kg">Weight</elm-spinner>
      <elm-spinner value="23" max="23" format="%02.0f h" wrap>Hour</elm-spinner>
      <elm-spinner value="5" disabled>Locked</elm-spinner>
    </div>`,
);
