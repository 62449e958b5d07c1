import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import edc from '../../samples/layout-transitions/layout-transitions.edc?raw';
import '../../samples/layout-transitions/layout-transitions.ts';
import code from '../../samples/layout-transitions/layout-transitions.ts?raw';
import { page, sources } from '../example.ts';
import transitions from '../../samples/layout-transitions/transitions.ts?raw';

export default { title: 'Samples/Layout transitions' } satisfies Meta;

export const LayoutTransitions: StoryObj = {
  name: 'Layout transitions',
  render: () =>
    page(
      'Layout transitions',
      'Choose a transition for each screen, then change tabs. Wipe is a Transit, resize and fade are Animators, and split is an Edje program. It follows Tizen’s sample “Layout Transitions”.',
      html`<layout-transitions></layout-transitions>
        ${sources({ 'layout-transitions.edc': edc, 'layout-transitions.ts': code, 'transitions.ts': transitions })}`,
    ),
};
