import { css } from '@lit/reactive-element';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-spinner',
  attributes: { format: '', wrap: false, noTyping: false },
  styles: [
    css`
      input {
        all: unset;
        width: 100%;
        height: 100%;
        text-align: center;
        user-select: text;
      }
    `,
  ],
  slots: {},

  group: (_props, { theme, themeStyle }) => theme.resolve('spinner', 'base', themeStyle),
} satisfies View;
