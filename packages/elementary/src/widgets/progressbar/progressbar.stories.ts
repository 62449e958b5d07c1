import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-progressbar', { args: { text: 'Uploading', value: 0.4 } }),
  title: 'Widgets/Progress bar',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Pulsing = example(
  'With no value, it shows only that something is going on.',
  () =>
    html`<div class="row">
      <elm-progressbar>Searching</elm-progressbar><elm-progressbar style="wheel" aria-label="Loading"></elm-progressbar>
    </div>`,
);

export const Units = example(
  '`unit-format` words the figure.',
  () => html`<elm-progressbar value="12.5" max="40" unit-format="%.0f MB">Download</elm-progressbar>`,
);

export const Shapes = example(
  'A column, and a ring.',
  () =>
    html`<div class="row">
      <elm-progressbar vertical inverted value="0.7">Tank</elm-progressbar
      ><elm-progressbar style="wheel" value="0.7" aria-label="Tank"></elm-progressbar>
    </div>`,
);
