import { isLaidOutByCss, SERVER_MARK } from '@elementary-dom/edje/toolkit';
import { css } from '@lit/reactive-element';
import { sizerStyles } from '../../support/sizer.ts';
import { wrapOf } from '../../support/wrap.ts';
import type { Skin } from '../../theme/skin.ts';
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

/** Whether its width is the page's to choose, and not the text's. */
export const isFlexible = ({ wrap, ellipsis, slide }: LabelProps): boolean =>
  wrapOf(wrap) !== 'none' || ellipsis || slide !== 'none';

/** Says where the lines break, and whether what does not fit ends in an ellipsis. */
export function drawFormat(skin: Skin, wrap: string, isCut: boolean): void {
  const textblock = skin.part(TEXT, 'TEXT')?.textblock;
  const format = `${wrap === 'none' ? '' : `wrap=${wrapOf(wrap)}`} ${isCut ? 'ellipsis=1.0' : ''}`.trim();
  if (!textblock || !skin.changed('format', format)) return;
  textblock.popStyle();
  if (format) textblock.pushStyle(`DEFAULT='${format}'`);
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

  draw(skin, props, { label }) {
    const { markup } = props;
    skin.state(isFlexible(props), 'elm,state,horizontal,fixed', 'elm,state,horizontal,expandable');
    // Only the element can tell whether a text slides, and one that does is not cut.
    if (props.slide === 'none') drawFormat(skin, props.wrap, props.ellipsis);
    const part = skin.need(TEXT, 'TEXT');
    if (!part) return;
    if (skin.changed(TEXT, markup ? `<${markup}` : `>${label}`)) part[markup ? 'text' : 'plainText'] = markup || label;
    // On the script path bare text is set by the engine, which can cut it and slide it as EFL does.
    if (markup || isLaidOutByCss(skin.edje)) part.slot = markup ? undefined : '';
  },

  serverCss: ({ wrapWidth }) => (wrapWidth > 0 ? `div[${SERVER_MARK}]{max-width:${wrapWidth}px;min-width:100%}` : ''),
} satisfies View<LabelProps>;
