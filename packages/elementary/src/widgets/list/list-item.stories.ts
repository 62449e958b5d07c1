import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-list-item', {
    args: { text: 'Inbox', selected: true },
    around: (item) => html`<elm-list aria-label="Folders">${item}<elm-list-item>Sent</elm-list-item></elm-list>`,
  }),
  title: 'Widgets/List item',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const IconAndEnd = example(
  'A row may start with an icon and end with a note.',
  () =>
    html`<elm-list aria-label="Folders"
      ><elm-list-item value="inbox"
        ><elm-icon slot="icon" name="mail-unread"></elm-icon>Inbox<span slot="end">12</span></elm-list-item
      ><elm-list-item value="sent"><elm-icon slot="icon" name="mail-send"></elm-icon>Sent</elm-list-item></elm-list
    >`,
);
