import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-list', {
    args: { value: 'Sent', 'aria-label': 'Folders' },
    children: () =>
      html`<elm-list-item>Inbox</elm-list-item><elm-list-item>Sent</elm-list-item
        ><elm-list-item>Archive</elm-list-item>`,
  }),
  title: 'Widgets/List',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Multiple = example(
  'Hold Shift for a range, and Ctrl or ⌘ for single rows.',
  () =>
    html`<elm-list multiple aria-label="Folders"
      ><elm-list-item>Inbox</elm-list-item><elm-list-item>Sent</elm-list-item
      ><elm-list-item>Archive</elm-list-item></elm-list
    >`,
);

export const Scrolling = example(
  'It scrolls within a `max-height`.',
  () =>
    html`<elm-list value="Archive" aria-label="Folders" style="max-height: 6em"
      ><elm-list-item>Inbox</elm-list-item><elm-list-item>Sent</elm-list-item
      ><elm-list-item>Archive</elm-list-item></elm-list
    >`,
);
