import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

const items = html`
  <elm-menu-item icon="edit-copy">Copy</elm-menu-item>
  <elm-menu-item icon="edit-paste" disabled>Paste</elm-menu-item>
  <elm-menu-item separator></elm-menu-item>
  <elm-menu-item checked>Wrap lines</elm-menu-item>
  <elm-menu-item>Move to <elm-menu-item>Archive</elm-menu-item><elm-menu-item>Trash</elm-menu-item></elm-menu-item>
`;

export default {
  ...widgetPage('elm-menu', {
    children: () => items,
    prepare: (menu) => (menu.id = 'edit'),
    around: (menu) => html`<elm-button popovertarget="edit">Edit</elm-button>${menu}`,
  }),
  title: 'Widgets/Menu',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const ContextMenu = example(
  'With `for`, it is the context menu of an element.',
  () =>
    html`<p id="note" tabindex="0">Right-click this text, or focus it and press the menu key.</p>
      <elm-menu for="note" aria-label="Edit">${items}</elm-menu>`,
);
