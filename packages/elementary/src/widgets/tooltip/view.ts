import { css } from '@lit/reactive-element';
import { initialLayerState, LAYER, layerStyles, placeBody, type LayerProps } from '../../view/layer.ts';
import type { View } from '../../view/view.ts';

// prettier-ignore
const styles = css`.layer{--edje--widest:min(100vw - 20px,22em)}#body{display:grid}#content{margin-block:auto;font-size:.8125em}`;

export default {
  tag: 'elm-tooltip',
  attributes: { open: false, for: '', placement: 'top', delay: 0.4 },
  initialState: initialLayerState,
  styles: [layerStyles, styles],

  group: ({ isShown }, { theme, themeStyle }) => (isShown ? theme.resolve('tooltip', 'base', themeStyle) : undefined),

  draw: (skin, _props, context) => placeBody(skin, 'elm.swallow.content', context, 'tooltip'),

  markup: () => [{ id: 'layer', tag: 'div', holdsGroup: true, attributes: { ...LAYER, role: 'tooltip' } }],
} satisfies View<LayerProps>;
