import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

const options = (texts: string[]): unknown => texts.map((text) => html`<option>${text}</option>`);

export default {
  ...widgetPage('elm-combobox', {
    args: { label: 'City' },
    children: () => options(['Lisbon', 'London', 'São Paulo', 'Seoul']),
  }),
  title: 'Widgets/Combobox',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const ManyOptions = example(
  'A long list draws its rows as you scroll.',
  () => html`<elm-combobox label="Time zone">${options(Intl.supportedValuesOf('timeZone'))}</elm-combobox>`,
);
