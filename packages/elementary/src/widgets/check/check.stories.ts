import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-check', { args: { text: 'Remember me', checked: true } }),
  title: 'Widgets/Check',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Styles = example(
  'One element, four structures. `custom` comes from an extension.',
  () =>
    html`<div class="stack">
      <elm-check checked>Default</elm-check>
      <elm-check style="toggle" checked>Toggle</elm-check>
      <elm-check style="favorite" checked>Favorite</elm-check>
      <elm-check style="custom" checked>Custom</elm-check>
    </div>`,
);

export const ToggleTexts = example(
  'A toggle grows to fit the longer of its two texts.',
  () => html`<elm-check style="toggle" on-text="Online" off-text="Away" checked>Status</elm-check>`,
);

export const Disabled = example(
  'It keeps showing its state.',
  () => html`<div class="row"><elm-check disabled>Off</elm-check><elm-check disabled checked>On</elm-check></div>`,
);
