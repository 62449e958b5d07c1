import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-separator', { around: (line) => html`<div>Inbox ${line} Archive</div>` }),
  title: 'Widgets/Separator',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Vertical = example(
  'In a row, it is as high as its neighbours.',
  () =>
    html`<div style="display: flex; align-items: center">
      <elm-button>Reply</elm-button><elm-separator vertical></elm-separator><elm-button>Delete</elm-button>
    </div>`,
);
