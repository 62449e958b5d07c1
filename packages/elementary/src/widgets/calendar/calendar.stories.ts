import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-calendar', { args: { value: '2026-03-14', 'aria-label': 'Arrival' } }),
  title: 'Widgets/Calendar',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const Limits = example(
  'Only the days from `min` to `max` can be picked.',
  () => html`<elm-calendar min="2026-03-05" max="2026-04-20" aria-label="Arrival"></elm-calendar>`,
);

export const Language = example(
  'Its names and its first weekday follow `lang`. This style has buttons for the year.',
  () => html`<elm-calendar lang="de" style="double_spinners" value="2026-03-14" aria-label="Ankunft"></elm-calendar>`,
);
