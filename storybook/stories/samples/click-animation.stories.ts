import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import edc from '../../samples/click-animation/click-animation.edc?raw';
import '../../samples/click-animation/click-animation.ts';
import code from '../../samples/click-animation/click-animation.ts?raw';
import { page, sources } from '../example.ts';

export default { title: 'Samples/Click animation' } satisfies Meta;

export const ClickAnimation: StoryObj = {
  name: 'Click animation',
  render: () =>
    page(
      'Click animation',
      'Edje programs do all of the motion. Click the small logo to bring the title back, and the buttons to rotate and grow the large one. It follows EFL’s tutorial “On Click - Edje Animation”.',
      html`<click-animation></click-animation> ${sources({ 'click-animation.edc': edc, 'click-animation.ts': code })}`,
    ),
};
