import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-multibuttonentry', { args: { text: 'To:', values: 'Ada, Grace' } }),
  title: 'Widgets/Multi-button entry',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Checked = example(
  'A listener that cancels `elm-add` leaves the text in the field. This one wants an @.',
  () =>
    html`<elm-multibuttonentry
      aria-label="Recipients"
      placeholder="name@example.com"
      @elm-add=${(event: CustomEvent<{ value: string }>) => event.detail.value.includes('@') || event.preventDefault()}
    ></elm-multibuttonentry>`,
);
