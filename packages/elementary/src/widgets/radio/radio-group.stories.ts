import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-radio-group', {
    args: { label: 'Size', name: 'size', value: 'm' },
    children: () =>
      html`<elm-radio value="s">Small</elm-radio>
        <elm-radio value="m">Medium</elm-radio>
        <elm-radio value="l">Large</elm-radio>`,
  }),
  title: 'Widgets/Radio group',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};
