import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-frame', { args: { heading: 'Notifications', text: 'We write once a week, and never at night.' } }),
  title: 'Widgets/Frame',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Collapsible = example(
  'The search of the browser opens a frame in which it finds a text.',
  () =>
    html`<div style="display: grid; gap: 12px">
      <elm-frame heading="Account" collapsible><elm-check checked>Stay signed in</elm-check></elm-frame
      ><elm-frame heading="Advanced" collapsible collapsed>Nothing here needs changing.</elm-frame>
    </div>`,
);
