import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-popup', {
    args: { heading: 'Delete this message?', text: 'It cannot be brought back.' },
    children: ({ text }) =>
      html`${text}<elm-button slot="actions" theme-style="secondary" commandfor="popup" command="close">Keep</elm-button
        ><elm-button slot="actions" commandfor="popup" command="close" value="delete">Delete</elm-button>`,
    prepare: (popup) => (popup.id = 'popup'),
    around: (popup) => html`<elm-button commandfor="popup" command="show-modal">Delete…</elm-button>${popup}`,
  }),
  title: 'Widgets/Popup',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const WithAForm = example(
  'A form whose method is "dialog" closes it, and its button gives the `returnValue`.',
  () =>
    html`<elm-button commandfor="rename" command="show-modal">Rename…</elm-button>
      <elm-popup id="rename" heading="Rename folder" closedby="any"
        ><form id="name" method="dialog">
          <elm-entry aria-label="Name" value="Receipts" required autofocus></elm-entry>
        </form>
        <elm-button slot="actions" form="name" value="rename">Rename</elm-button></elm-popup
      >`,
);
