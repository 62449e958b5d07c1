import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-fileselector-button', { args: { text: 'Attach a file' } }),
  title: 'Widgets/File selector button',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Pictures = example(
  'It takes several files, also when they are dropped on it.',
  () =>
    html`<elm-fileselector-button accept="image/*" multiple
      ><elm-icon slot="icon" name="document-open"></elm-icon>Add pictures</elm-fileselector-button
    >`,
);
