import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ownTheme } from '../shipped-themes.ts';
import '../tools/playground/edc-playground.ts';

export default { title: 'Tools/Playground' } satisfies Meta;

export const Playground: StoryObj = {
  loaders: [ownTheme],
  render: (_, { loaded }) => html`<edc-playground class="tool" .theme=${loaded.theme}></edc-playground>`,
};
