import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-layout',
  attributes: { group: '', themeClass: 'layout', noAccess: false },
  styles: [
    css`
      .cursor:popover-open {
        all: initial;
        display: grid;
        position: fixed;
        top: 0;
        left: 0;
      }
    `,
  ],
  // Children that name one BOX or TABLE each need a `<slot>` of their own.
  shadowRoot: { slotAssignment: 'manual' },
} satisfies View;
