import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ownTheme, shipped } from '../shipped-themes.ts';
import { page, sources } from './example.ts';
import './look-up-demo.ts';
import overlay from './overlay.edc?raw';

export default { title: 'Themes/Extension and overlay' } satisfies Meta;

export const ExtensionAndOverlay: StoryObj = {
  name: 'Extension and overlay',
  loaders: [
    async (context) => {
      const { theme } = await ownTheme(context);
      await theme.addExtension(await shipped('custom.edjz'));
      return { theme };
    },
  ],
  render: (_, { loaded: { theme } }) =>
    page(
      'Extension and overlay',
      'A style is looked for in the overlays, then in the base theme, then in the extensions. So an extension can only add styles, and an overlay can replace them. Where no file has the style, “default” stands in.',
      html`${keyed(theme, html`<look-up-demo .theme=${theme}></look-up-demo>`)} ${sources({ 'overlay.edc': overlay })}`,
    ),
};
