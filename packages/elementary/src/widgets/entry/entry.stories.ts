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
      <elm-entry password value="correct horse" aria-label="Password"></elm-entry>
      <elm-entry disabled value="Disabled" aria-label="Disabled"></elm-entry>
    </div>`,
);

export const Multiline = example(
  '`rows` and `size` give its natural size.',
  () => html`<elm-entry multiline rows="4" size="40" placeholder="Leave a note" aria-label="Note"></elm-entry>`,
);
