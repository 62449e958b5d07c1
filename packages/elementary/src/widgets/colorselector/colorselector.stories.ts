import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-colorselector', { args: { value: '#2f62e9', 'aria-label': 'Accent' } }),
  title: 'Widgets/Colour selector',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Palette = example(
  '`<option>` children make a palette.',
  () =>
    html`<elm-colorselector value="#d12f2f" aria-label="Accent"
      ><option value="#2f62e9">Blue</option>
      <option value="#d12f2f">Red</option>
      <option value="#cc7a00">Amber</option>
      <option value="#1a7f4b">Green</option></elm-colorselector
    >`,
);
