import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-ctxpopup', {
    children: () => html`<elm-check checked>Unread only</elm-check><br /><elm-check>With attachments</elm-check>`,
    prepare: (bubble) => (bubble.id = 'filters'),
    around: (bubble) => html`<elm-button popovertarget="filters">Filters</elm-button>${bubble}`,
  }),
  title: 'Widgets/Ctxpopup',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const FromAnyButton = example(
  'The buttons of HTML open it too.',
  () =>
    html`<button popovertarget="why">Why?</button
      ><elm-ctxpopup id="why" placement="end">We ask for it to send you a receipt.</elm-ctxpopup>`,
);
