import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';
import { notify } from './index.ts';

export default {
  ...widgetPage('elm-notify', {
    args: { text: 'Your changes are saved.', timeout: 4, closable: true },
    prepare: (message) => (message.id = 'saved'),
    around: (message) => html`<elm-button popovertarget="saved">Save</elm-button>${message}`,
  }),
  title: 'Widgets/Notify',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const OneOff = example(
  '`notify()` needs no markup. Messages at one position stack.',
  () => html`<elm-button @click=${() => notify('Message sent', { position: 'bottom-right' })}>Send</elm-button>`,
);
