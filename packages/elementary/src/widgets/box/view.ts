import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-box',
  attributes: { horizontal: false, homogeneous: false, gap: 0, align: '0.5' },
  styles: [
    css`
      .frame,
      slot {
        display: grid;
      }
      .line,
      ::slotted(*) {
        grid-area: 2 / 2;
      }
      .text {
        place-content: center;
      }
    `,
  ],
  shadowRoot: { slotAssignment: 'manual' },
} satisfies View;
