import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import edc from '../../samples/custom-check/custom-check.edc?raw';
import '../../samples/custom-check/custom-check.ts';
import code from '../../samples/custom-check/custom-check.ts?raw';
import { page, sources } from '../example.ts';
import { ownTheme } from '../../shipped-themes.ts';

export default { title: 'Samples/Custom check' } satisfies Meta;

export const CustomCheck: StoryObj = {
  name: 'Custom check',
  loaders: [ownTheme],
  render: (_, { loaded }) =>
    page(
      'Custom check',
      'A style of your own for the check: a group named elm/check/base/custom, with your images in it, added to the theme as an extension. It follows Tizen’s guide “Customizing UI Components”.',
      html`<custom-check .theme=${loaded.theme}></custom-check>
        ${sources({ 'custom-check.edc': edc, 'custom-check.ts': code })}`,
    ),
};
