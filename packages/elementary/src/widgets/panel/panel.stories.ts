import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-panel', {
    args: { open: true, text: 'Folders' },
    prepare: (panel) => (panel.id = 'drawer'),
    around: (panel) =>
      html`<div style="position: relative; height: 14em; text-align: end">
        <elm-button popovertarget="drawer">Toggle</elm-button>${panel}
      </div>`,
  }),
  title: 'Widgets/Panel',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Sheet = example(
  'From the bottom, and shut by a click outside it.',
  () =>
    html`<div style="position: relative; height: 16em">
      <elm-button popovertarget="share">Share</elm-button
      ><elm-panel id="share" edge="bottom" closedby="any" aria-label="Share" style="height: 8em"
        ><elm-button commandfor="share" command="close" autofocus>Copy the link</elm-button></elm-panel
      >
    </div>`,
);
