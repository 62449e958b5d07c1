import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';
import card from './card.edc';

export default {
  ...widgetPage('elm-layout', {
    args: { group: 'application', style: 'titlebar; width: 360px', text: 'Notifications' },
    children: ({ text }) =>
      html`${text}
        <elm-icon slot="icon" name="mail-unread"></elm-icon>
        <div slot="elm.swallow.content" class="stack">
          <elm-check style="toggle" checked>Mentions</elm-check>
          <elm-check style="toggle">Weekly digest</elm-check>
        </div>`,
  }),
  title: 'Widgets/Layout',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const FromAFile = example(
  "Any group of any theme file. A child's `slot` names the part that takes it.",
  () =>
    html`<elm-layout .file=${card} group="main">
      <elm-slider slot="control" value="30" span="180" aria-label="Position"></elm-slider>
    </elm-layout>`,
);
