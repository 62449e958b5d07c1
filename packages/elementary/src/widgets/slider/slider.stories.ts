import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-slider', { args: { text: 'Volume', value: 60, span: 200, 'unit-format': '%.0f%%' } }),
  title: 'Widgets/Slider',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Range = example(
  'Two thumbs, at `value` and `valueEnd`.',
  () => html`<elm-slider range value="20" value-end="70" span="240" indicator-format="%.0f €">Price</elm-slider>`,
);

export const Stacked = example(
  'Two custom properties line up the tracks.',
  () =>
    html`<div style="display: grid; max-width: 24em; --edje-slider-label-width: 5em; --edje-slider-units-width: 4em">
      <elm-slider value="60" unit-format="%d%%">Volume</elm-slider>
      <elm-slider value="3" min="-12" max="12" unit-format="%+d dB">Bass</elm-slider>
    </div>`,
);

export const Icons = example(
  'The slots `icon` and `end` stand at the two ends.',
  () =>
    html`<elm-slider value="40" span="200" aria-label="Volume">
      <elm-icon slot="icon" name="audio-volume-low"></elm-icon>
      <elm-icon slot="end" name="audio-volume-high"></elm-icon>
    </elm-slider>`,
);

export const Vertical = example(
  'A vertical slider runs from the top down, and an `inverted` one from the bottom up.',
  () =>
    html`<div class="row">
      <elm-slider vertical inverted span="140" value="70">Bass</elm-slider>
      <elm-slider vertical inverted span="140" value="45">Mid</elm-slider>
      <elm-slider vertical inverted span="140" value="60">Treble</elm-slider>
    </div>`,
);

export const Knob = example(
  'The same element in a style from an extension. Drag it upwards.',
  () => html`<elm-slider style="knob" value="35" aria-label="Gain"></elm-slider>`,
);
