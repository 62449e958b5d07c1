import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-hoversel-item', {
    args: { text: 'Print', icon: 'document-print' },
    around: (item) => html`<elm-hoversel>Open me${item}</elm-hoversel>`,
  }),
  title: 'Widgets/Hoversel item',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Disabled = example(
  'A disabled item shows, and cannot be chosen.',
  () =>
    html`<elm-hoversel>
      Export
      <elm-hoversel-item>As text</elm-hoversel-item>
      <elm-hoversel-item disabled>As a picture</elm-hoversel-item>
    </elm-hoversel>`,
);
