import { edjeSettings } from '@elementary-dom/edje/toolkit';
import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';
import { sharedSlotRoot, type BoxProps } from './shared-slot.ts';

export default {
  tag: 'elm-box',
  attributes: { horizontal: false, homogeneous: false, gap: 0, align: '0.5' },
  styles: [
    css`
      .frame,
      .cell {
        display: grid;
      }
      .line,
      .cell::slotted(*) {
        grid-area: 2 / 2;
      }
      .text {
        place-content: center;
      }
    `,
  ],
  shadowRoot: { slotAssignment: 'manual' },

  serverRoot: (props, { element }, scale) => sharedSlotRoot(props, element, scale || edjeSettings.scale),
} satisfies View<BoxProps>;
