import { css } from '@lit/reactive-element';
import { memberSkin } from '../../theme/members.ts';
import { control } from '../../view/control.ts';
import { BACKDROP, initialLayerState, LAYER, layerStyles, placeBody, type LayerProps } from '../../view/layer.ts';
import type { View } from '../../view/view.ts';

export interface CtxpopupProps extends LayerProps {
  /** The text of the button that has opened it. */
  openerName?: string;
}

// The padding keeps the focus rings of the content inside what scrolls. The margin takes that room from the theme's frame.
// prettier-ignore
const styles = css`.layer{--edje--widest:min(100vw - 20px,28em)}#body{margin:-4px}#content{padding:4px}`;

export default {
  tag: 'elm-ctxpopup',
  attributes: { open: false, placement: 'bottom' },
  initialState: initialLayerState,
  styles: [layerStyles, styles],

  group: ({ isShown }, { theme, themeStyle }) => (isShown ? theme.resolve('ctxpopup', 'base', themeStyle) : undefined),

  draw(skin, _props, context) {
    const { theme, themeStyle } = context;
    memberSkin(skin, 'backdrop', theme.resolve('ctxpopup', 'bg', themeStyle, true));
    placeBody(skin, 'elm.swallow.content', context, 'popup');
  },

  markup: ({ openerName }, context) =>
    control(context, {
      tag: 'div',
      name: openerName,
      holdsGroup: true,
      attributes: { ...LAYER, role: 'dialog', tabindex: -1 },
      children: [BACKDROP],
    }),
} satisfies View<CtxpopupProps>;
