import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-label', { args: { text: 'Child text is always plain, even <b>this</b>.' } }),
  title: 'Widgets/Label',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Markup = example(
  "`markup` takes the tags of the theme's text style.",
  () =>
    html`<elm-label
      markup="Text can be <strong>strong</strong>, <em>stressed</em> or <hilight>lit</hilight>."
    ></elm-label>`,
);

export const LongText = example(
  'Text that does not fit can wrap, or end in an ellipsis.',
  () =>
    html`<div class="stack">
      <elm-label wrap="word" wrap-width="260">A theme decides how a label looks, and the page what it says.</elm-label>
      <elm-label ellipsis style="width: 260px">A theme decides how a label looks, and the page what it says.</elm-label>
    </div>`,
);
