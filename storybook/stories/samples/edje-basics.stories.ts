import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import edc from '../../samples/edje-basics/edje-basics.edc?raw';
import '../../samples/edje-basics/edje-basics.ts';
import code from '../../samples/edje-basics/edje-basics.ts?raw';
import { page, sources } from '../example.ts';

export default { title: 'Samples/Edje basics' } satisfies Meta;

export const EdjeBasics: StoryObj = {
  name: 'Edje basics',
  render: () =>
    page(
      'Edje basics',
      'One object with two rectangles, and what its API says about them. The red border marks the object: the green part lies outside it. It follows EFL’s “Edje basics example”.',
      html`<edje-basics></edje-basics> ${sources({ 'edje-basics.edc': edc, 'edje-basics.ts': code })}`,
    ),
};
