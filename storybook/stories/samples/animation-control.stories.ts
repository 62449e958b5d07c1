import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import edc from '../../samples/animation-control/animation-control.edc?raw';
import '../../samples/animation-control/animation-control.ts';
import code from '../../samples/animation-control/animation-control.ts?raw';
import { page, sources } from '../example.ts';

export default { title: 'Samples/Animation control' } satisfies Meta;

export const AnimationControl: StoryObj = {
  name: 'Animation control',
  render: () =>
    page(
      'Animation control',
      'Five ways in which a page can steer the animations of an Edje object. Choose one from the list. It follows Tizen’s tutorial “Edje Animations”.',
      html`<animation-control></animation-control>
        ${sources({ 'animation-control.edc': edc, 'animation-control.ts': code })}`,
    ),
};
