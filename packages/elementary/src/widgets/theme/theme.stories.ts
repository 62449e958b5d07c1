import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-theme', {
    args: { base: 'themes/panel.edjz' },
    children: () =>
      html`<div class="row"><elm-button>Record</elm-button><elm-slider value="40">Gain</elm-slider></div>`,
  }),
  title: 'Widgets/Theme scope',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const SideBySide = example(
  'Each `<elm-theme>` starts from the built-in theme, whatever the page or the toolbar above has chosen.',
  () =>
    html`<div class="row">
      <elm-theme><elm-check checked>Built in</elm-check></elm-theme>
      <elm-theme base="themes/panel.edjz"><elm-check checked>Panel</elm-check></elm-theme>
      <elm-theme scale="1.5"><elm-check checked>Scaled</elm-check></elm-theme>
    </div>`,
);
