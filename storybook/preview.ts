import { edjeSettings, theme } from '@elementary-dom/elementary';
import type { Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import './page.css';
import { BASES, EXTENSIONS, setBase, shipped } from './shipped-themes.ts';

function menu(description: string, icon: string, titles: [value: string, title: string][]): object {
  const items = titles.map(([value, title]) => ({ value, title }));
  return { description, toolbar: { icon, items, dynamicTitle: true } };
}

let extensions: Promise<unknown> | undefined;

const preview: Preview = {
  globalTypes: {
    theme: menu(
      'Theme',
      'paintbrush',
      Object.entries(BASES).map(([value, { title }]) => [value, title]),
    ),
    scheme: menu('Light or dark', 'contrast', [
      ['light', 'Light'],
      ['dark', 'Dark'],
    ]),
    scale: menu(
      'Scale',
      'zoom',
      ['1', '1.25', '1.5', '2', '3'].map((scale) => [scale, `${scale}×`]),
    ),
    direction: menu('Direction', 'transfer', [
      ['ltr', 'Left to right'],
      ['rtl', 'Right to left'],
    ]),
  },
  initialGlobals: { theme: 'default', scheme: 'light', scale: '1', direction: 'ltr' },
  loaders: [
    async ({ globals }) => {
      edjeSettings.scale = Number(globals.scale) || 1;
      extensions ??= Promise.all(EXTENSIONS.map(shipped)).then((files) =>
        Promise.all(files.map((file) => theme.addExtension(file))),
      );
      await Promise.all([extensions, setBase(theme, globals.theme)]);
    },
  ],
  decorators: [
    (story, { globals, viewMode }) =>
      html`<div class="canvas" data-view=${viewMode} data-scheme=${globals.scheme} dir=${globals.direction}>
        ${story()}
      </div>`,
  ],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { source: { excludeDecorators: true } },
    // The panel's own button runs the checks. On every render they would stall the gallery.
    a11y: { test: 'off' },
    options: {
      storySort: {
        order: ['Welcome', 'Themes', ['Gallery', 'Extension and overlay'], 'Tools', 'Widgets', 'Samples'],
      },
    },
  },
};

export default preview;
