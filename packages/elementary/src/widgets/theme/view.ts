import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-theme',
  styles: css`
    :host {
      display: contents;
    }
    :host([hidden]) {
      display: none;
    }
  `,
  markup: () => [{ id: 'slot', tag: 'slot' }],
} satisfies View;
