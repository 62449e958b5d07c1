import { css } from '@lit/reactive-element';
import { sizerStyles } from '../../support/sizer.ts';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-entry',
  attributes: { wrap: 'mixed', rows: 3, size: 20 },
  styles: [
    sizerStyles,
    css`
      :host(:focus:not(:state(ring))),
      :host(:focus) .ring {
        outline: 2px solid var(--edje-focus, light-dark(#2f62e9, #8fb0ff));
      }
      .guided::placeholder {
        opacity: 0;
      }
    `,
  ],
  shadowRoot: { delegatesFocus: true },
  slots: { icon: 'elm.swallow.icon', end: 'elm.swallow.end' },
} satisfies View;
