import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { BASES, EXTENSIONS, shipped } from '../shipped-themes.ts';
import '../tools/browser/theme-browser.ts';
import { ThemeStack, type Layer } from '../tools/browser/theme-stack.ts';

export default { title: 'Tools/Theme browser' } satisfies Meta;

/** It outlives the story, so that what was dropped is still there after a visit to another page. */
const stack = new ThemeStack();
let base: string | undefined;

const add = async (name: string, layer: Layer): Promise<void> => stack.put({ name, layer, file: await shipped(name) });
let extensions: Promise<unknown> | undefined;

export const ThemeBrowser: StoryObj = {
  name: 'Theme browser',
  loaders: [
    async ({ globals }) => {
      await (extensions ??= Promise.all(EXTENSIONS.map((name) => add(name, 'extension'))));
      const wanted = BASES[globals.theme]?.file;
      if (wanted === base) return;
      if (base) await stack.remove(base);
      base = wanted;
      if (base) await add(base, 'base');
    },
  ],
  render: (_, { globals }) =>
    html`<theme-browser
      class="tool"
      accepts-files
      .stack=${stack}
      .scale=${Number(globals.scale)}
      .mirrored=${globals.direction === 'rtl'}
    ></theme-browser>`,
};
