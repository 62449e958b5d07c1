import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

const SIZE = 'width: 320px; height: 260px';
const PLACES = [
  { text: 'Places', style: 'group_index' },
  { text: 'Home', icon: 'go-home' },
  { text: 'Documents', icon: 'folder', style: 'double_label', subtext: '128 files' },
  { text: 'Starred', icon: 'starred' },
  { text: 'Bin', icon: 'edit-delete', disabled: true },
];

export default {
  ...widgetPage('elm-genlist', {
    args: { style: SIZE },
    prepare: (list) => Object.assign(list, { ariaLabel: 'Places', items: PLACES }),
  }),
  title: 'Widgets/Genlist',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const HundredThousandItems = example(
  'Set `items` to an array. Only the rows in view have elements.',
  () =>
    html`<elm-genlist
      style=${SIZE}
      aria-label="Rows"
      .items=${Array.from({ length: 100_000 }, (_, index) => `Row ${index + 1}`)}
    ></elm-genlist>`,
);

export const Tree = example(
  'With `tree`, an item that has `children` can be opened, and one that is `expanded` starts out open.',
  () =>
    html`<elm-genlist
      tree
      style=${SIZE}
      aria-label="Folders"
      .items=${[
        { text: 'Inbox', icon: 'mail-inbox' },
        {
          text: 'Archive',
          icon: 'mail-archive',
          expanded: true,
          children: [
            { text: 'Travel', icon: 'folder', children: ['Lisbon', 'Oslo'] },
            { text: 'Receipts', icon: 'folder' },
          ],
        },
        { text: 'Bin', icon: 'user-trash' },
      ]}
    ></elm-genlist>`,
);
