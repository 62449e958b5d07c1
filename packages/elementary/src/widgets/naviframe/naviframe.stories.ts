import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-naviframe', {
    children: () =>
      html`<elm-naviframe-item heading="Inbox">One message</elm-naviframe-item
        ><elm-naviframe-item heading="Lunch?" subheading="From Ada">At noon, by the river.</elm-naviframe-item>`,
  }),
  title: 'Widgets/Naviframe',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

function openAccount({ target }: Event): void {
  void (target as Element).closest('elm-naviframe')!.push('Signed in as Ada.', { heading: 'Account' });
}

export const Pushing = example(
  '`push()` makes a page around any content.',
  () =>
    html`<elm-naviframe style="height: 12em"
      ><elm-naviframe-item heading="Settings"
        ><elm-button @click=${openAccount}>Account</elm-button></elm-naviframe-item
      ></elm-naviframe
    >`,
);
