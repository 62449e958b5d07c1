import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

const items = html`
  <elm-hoversel-item icon="edit-copy" value="copy">Copy</elm-hoversel-item>
  <elm-hoversel-item icon="edit-cut" value="cut">Cut</elm-hoversel-item>
  <elm-hoversel-item icon="edit-paste" value="paste">Paste</elm-hoversel-item>
`;

export default {
  ...widgetPage('elm-hoversel', { args: { text: 'Choose an action' }, children: ({ text }) => html`${text}${items}` }),
  title: 'Widgets/Hoversel',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const AsASelect = example(
  'With `auto-update` the button shows what is chosen.',
  () => html`<elm-hoversel auto-update value="cut" aria-label="Action">${items}</elm-hoversel>`,
);
