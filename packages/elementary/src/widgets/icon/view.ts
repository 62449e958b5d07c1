import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-icon',
  attributes: { name: '', src: '', size: 0, alt: '' },
  styles: [
    css`
      @media (forced-colors: active) {
        :host {
          color: CanvasText;
        }
      }
      img {
        width: 100%;
        height: 100%;
        object-fit: contain;
      }
    `,
  ],
  slots: {},
} satisfies View;
