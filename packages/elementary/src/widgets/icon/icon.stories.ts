import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-icon', { args: { name: 'go-home', size: 32, alt: 'Home' } }),
  title: 'Widgets/Icon',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const SizeAndColour = example(
  'An icon of the default theme takes the colour of the text around it. The gallery shows them all.',
  () =>
    html`<div class="row" style="color: var(--accent)">
      <elm-icon name="starred" size="16"></elm-icon>
      <elm-icon name="starred" size="32"></elm-icon>
      <elm-icon name="starred" size="48"></elm-icon>
    </div>`,
);
