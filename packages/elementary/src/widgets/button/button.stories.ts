import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-button', { args: { text: 'Save changes' } }),
  title: 'Widgets/Button',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Styles = example(
  '`custom` comes from an extension, and the rest are the theme’s own.',
  () =>
    html`<div class="row">
      <elm-button>Default</elm-button>
      <elm-button style="primary">Primary</elm-button>
      <elm-button style="secondary">Secondary</elm-button>
      <elm-button style="danger">Danger</elm-button>
      <elm-button style="plain">Plain</elm-button>
      <elm-button style="anchor">Anchor</elm-button>
      <elm-button style="custom">Custom</elm-button>
      <elm-button disabled>Disabled</elm-button>
    </div>`,
);

export const Icons = example(
  'A button with no label needs an `aria-label`.',
  () =>
    html`<div class="row">
      <elm-button><elm-icon slot="icon" name="mail-send"></elm-icon>Send</elm-button>
      <elm-button aria-label="Settings"><elm-icon slot="icon" name="preferences-system"></elm-icon></elm-button>
    </div>`,
);

function count({ currentTarget }: Event): void {
  const output = (currentTarget as Element).nextElementSibling!;
  output.textContent = String(Number(output.textContent) + 1);
}

export const Autorepeat = example(
  'While it is held, it fires `elm-repeat`.',
  () => html`<div class="row"><elm-button autorepeat @elm-repeat=${count}>Hold me</elm-button><output>0</output></div>`,
);

function showData(event: SubmitEvent): void {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  form.querySelector('output')!.value = JSON.stringify(Object.fromEntries(new FormData(form)));
}

export const InAForm = example(
  "It submits and resets as HTML's button does.",
  () =>
    html`<form class="stack" @submit=${showData}>
      <elm-entry name="city" value="Lisbon" aria-label="City" required></elm-entry>
      <div class="row"><elm-button>Submit</elm-button><elm-button type="reset" style="anchor">Reset</elm-button></div>
      <output></output>
    </form>`,
);
