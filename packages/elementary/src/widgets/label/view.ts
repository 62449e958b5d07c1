import { css } from '@lit/reactive-element';
import { sizerStyles } from '../../support/sizer.ts';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-label',
  attributes: {
    markup: '',
    wrap: 'none',
    wrapWidth: 0,
    ellipsis: false,
    slide: 'none',
    slideDuration: 10,
    slideSpeed: 0,
  },
  styles: [
    sizerStyles,
    css`
      :host {
        --edje-user-select: text;
      }
    `,
  ],
  slots: {},

  group: (_props, { theme, themeStyle }) => theme.resolve('label', 'base', themeStyle),
} satisfies View;
