import { isLaidOutByCss } from '@elementary-dom/edje/toolkit';
import { css } from '@lit/reactive-element';
import { sizerStyles } from '../../support/sizer.ts';
import type { View } from '../../view/view.ts';

export const TEXT = 'elm.text';

export interface LabelProps {
  markup: string;
  wrap: string;
  wrapWidth: number;
  ellipsis: boolean;
  slide: string;
  slideDuration: number;
  slideSpeed: number;
}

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

  draw(skin, { markup }, { label }) {
    const part = skin.need(TEXT, 'TEXT');
    if (!part) return;
    if (skin.changed(TEXT, markup ? `<${markup}` : `>${label}`)) part[markup ? 'text' : 'plainText'] = markup || label;
    // On the script path bare text is set by the engine, which can cut it and slide it as EFL does.
    if (markup || isLaidOutByCss(skin.edje)) part.slot = markup ? undefined : '';
  },
} satisfies View<LabelProps>;
