import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-toolbar-item', {
    args: { text: 'Home', icon: 'go-home', selected: true },
    around: (item) => html`<elm-toolbar>${item}<elm-toolbar-item icon="folder">Files</elm-toolbar-item></elm-toolbar>`,
  }),
  title: 'Widgets/Toolbar item',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const HoldingAWidget = example(
  'An item can hold any element in its slot `object`.',
  () =>
    html`<elm-toolbar style="item_horizontal">
      <elm-toolbar-item icon="view-refresh">Reload</elm-toolbar-item>
      <elm-toolbar-item
        ><elm-entry slot="object" placeholder="Search" aria-label="Search"></elm-entry
      ></elm-toolbar-item>
    </elm-toolbar>`,
);
