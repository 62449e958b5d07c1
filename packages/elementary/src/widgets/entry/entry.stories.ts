import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-entry', { args: { placeholder: 'Your name' }, prepare: (entry) => (entry.ariaLabel = 'Name') }),
  title: 'Widgets/Entry',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Kinds = example(
  "The editing is the browser's own, so IME, undo and password managers work.",
  () =>
    html`<div class="stack">
      <elm-entry type="search" placeholder="Search" aria-label="Search">
        <elm-icon slot="icon" name="system-search"></elm-icon>
      </elm-entry>
      <elm-entry password revealable value="correct horse" label="Password"></elm-entry>
      <elm-entry type="number" min="1" value="2" label="Guests"></elm-entry>
      <elm-entry type="date" label="Arrival"></elm-entry>
      <elm-entry disabled value="Disabled" aria-label="Disabled"></elm-entry>
    </div>`,
);

export const Validation = example(
  'The message shows once the user has changed the value and left, or has tried to submit the form.',
  () => html`<elm-entry type="email" required clearable label="Email" hint="For the receipt."></elm-entry>`,
);

export const Multiline = example(
  '`rows` and `size` give its natural size.',
  () => html`<elm-entry multiline rows="4" size="40" placeholder="Leave a note" aria-label="Note"></elm-entry>`,
);
