import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

const items = html`
  <elm-toolbar-item icon="document-new" priority="2">New</elm-toolbar-item>
  <elm-toolbar-item icon="document-open" priority="1" selected>Open</elm-toolbar-item>
  <elm-toolbar-item icon="document-save">Save</elm-toolbar-item>
  <elm-toolbar-item separator></elm-toolbar-item>
  <elm-toolbar-item icon="document-print">Print</elm-toolbar-item>
  <elm-toolbar-item icon="edit-delete" disabled>Delete</elm-toolbar-item>
`;

export default {
  ...widgetPage('elm-toolbar', { children: () => items }),
  title: 'Widgets/Toolbar',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const TabBar = example(
  'In the style `tabbar` it is a list of tabs.',
  () =>
    html`<elm-toolbar style="tabbar" select-mode="always" shrink-mode="expand" class="wide" aria-label="Mail">
      <elm-toolbar-item selected>Inbox</elm-toolbar-item>
      <elm-toolbar-item>Drafts</elm-toolbar-item>
      <elm-toolbar-item>Sent</elm-toolbar-item>
    </elm-toolbar>`,
);

export const Shrinking = example(
  'Drag the corner. The items of the lowest priority move to the More menu.',
  () =>
    html`<div style="width: 240px; padding: 0 12px 12px 0; resize: horizontal; overflow: hidden">
      <elm-toolbar shrink-mode="menu" class="wide">${items}</elm-toolbar>
    </div>`,
);

export const Vertical = example(
  '`item_horizontal` puts each icon beside its label.',
  () => html`<elm-toolbar vertical style="item_horizontal">${items}</elm-toolbar>`,
);
