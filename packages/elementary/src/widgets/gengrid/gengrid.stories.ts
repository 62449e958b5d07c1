import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { example } from '../../../../../storybook/stories/example.ts';
import { widgetPage } from '../../../../../storybook/stories/from-manifest.ts';

const SIZE = 'width: min(460px, 100%); height: 300px';
const FILES = [
  { text: 'Folders', style: 'group_index' },
  ...['Drafts', 'Receipts', 'Travel'].map((text) => ({ text, icon: 'folder' })),
  { text: 'Files', style: 'group_index' },
  ...['Agenda', 'Budget', 'Minutes'].map((text) => ({ text, icon: 'file' })),
  { text: 'Locked', icon: 'file', disabled: true },
];

export default {
  ...widgetPage('elm-gengrid', {
    args: { style: SIZE },
    prepare: (grid) => Object.assign(grid, { ariaLabel: 'Files', items: FILES }),
  }),
  title: 'Widgets/Gengrid',
  tags: ['autodocs'],
} satisfies Meta;

export const Basic: StoryObj = {};

export const HundredThousandItems = example(
  'Only the cells in view have elements. An item class gives each its text and its content.',
  () =>
    html`<elm-gengrid
      style=${SIZE}
      aria-label="Hues"
      multiple
      .itemClass=${{
        text: (item: number) => `No. ${item + 1}`,
        content(item: number, part: string) {
          if (part !== 'elm.swallow.icon') return undefined;
          const swatch = document.createElement('div');
          swatch.style.cssText = `border-radius: 6px; background: oklch(0.75 0.13 ${item * 11})`;
          return swatch;
        },
      }}
      .items=${Array.from({ length: 100_000 }, (_, index) => index)}
    ></elm-gengrid>`,
);
