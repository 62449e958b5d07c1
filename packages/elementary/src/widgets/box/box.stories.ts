import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

export default {
  ...widgetPage('elm-box', {
    args: { horizontal: true, gap: 12 },
    children: () => html`<elm-button>One</elm-button><elm-button>Two</elm-button><elm-button>Three</elm-button>`,
  }),
  title: 'Widgets/Box',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const WeightAndAlign = example(
  'The entry takes all of the spare room and fills it. The button keeps its natural size.',
  () =>
    html`<elm-box horizontal gap="12" class="wide">
      <elm-entry data-weight="1 0" data-align="fill 0.5" placeholder="Message" aria-label="Message"></elm-entry>
      <elm-button>Send</elm-button>
    </elm-box>`,
);
