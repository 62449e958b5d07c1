import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-panes', {
    args: { position: 0.3 },
    children: () =>
      html`<p style="margin: 1em" slot="start">Folders</p>
        <p style="margin: 1em" slot="end">Drag the bar, or focus it and use the arrow keys.</p>`,
  }),
  title: 'Widgets/Panes',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Nested = example(
  'Panes take all of the pane that they are in.',
  () =>
    html`<elm-panes position="0.3" min="0.2" max="0.6" aria-label="Folders" style="height: 16em"
      ><p style="margin: 1em" slot="start">Folders</p>
      <elm-panes slot="end" vertical aria-label="Messages"
        ><p style="margin: 1em" slot="start">Messages</p>
        <p style="margin: 1em" slot="end">Reading pane</p></elm-panes
      ></elm-panes
    >`,
);
