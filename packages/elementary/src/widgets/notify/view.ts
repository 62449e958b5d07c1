import { css } from '@lit/reactive-element';
import { translate } from '../../support/words.ts';
import { control } from '../../view/control.ts';
import { initialLayerState, LAYER, layerStyles, placeBody, slot, type LayerProps } from '../../view/layer.ts';
import type { View } from '../../view/view.ts';

/** The first is the default, as in EFL. */
export const POSITIONS = [
  'top',
  'top-left',
  'top-right',
  'left',
  'center',
  'right',
  'bottom',
  'bottom-left',
  'bottom-right',
] as const;
export type NotifyPosition = (typeof POSITIONS)[number];

export interface NotifyProps extends LayerProps {
  position: string;
  closable: boolean;
  alert: boolean;
}

export const positionOf = ({ position }: Pick<NotifyProps, 'position'>): NotifyPosition =>
  POSITIONS.find((each) => each === position.toLowerCase()) ?? POSITIONS[0];

// prettier-ignore
const styles = css`
#control{display:contents}
.layer{inset:0;margin:auto;height:max-content;--edje--widest:32em}
[data-at^=top]{margin-top:0}
[data-at^=bottom]{margin-bottom:0}
[data-at$=left]{margin-inline-start:0}
[data-at$=right]{margin-inline-end:0}
#body{display:flex;align-items:center;gap:.75em;margin:-4px;padding:4px}
#content{flex:auto;min-width:0;margin-block:auto}
::slotted([slot]){flex:none}
#close{all:unset;flex:none;display:grid;width:1.5em;height:1.5em;border-radius:.25em;cursor:pointer;opacity:.7}
#close::before{content:"";margin:.375em;background:currentColor;forced-color-adjust:preserve-parent-color;clip-path:polygon(0 10%,10% 0,50% 40%,90% 0,100% 10%,60% 50%,100% 90%,90% 100%,50% 60%,10% 100%,0 90%,40% 50%)}
#close:hover{opacity:1}
#close:focus-visible{opacity:1;outline:2px solid}
@media (prefers-reduced-motion:no-preference){.layer{transition:translate .2s}}`;

export default {
  tag: 'elm-notify',
  attributes: { open: false, timeout: 0, position: 'top', closable: false, alert: false },
  initialState: initialLayerState,
  styles: [layerStyles, styles],

  group: (props, { theme, themeStyle }) =>
    props.isShown ? theme.resolve('notify', positionOf(props).replace('-', '_'), themeStyle) : undefined,

  draw(skin, { closable }, context) {
    const attributes = { part: 'close', tabindex: 0, 'aria-label': translate(context.element, 'Close') };
    const after = [slot('actions'), closable && { id: 'close', tag: 'button', attributes }];
    placeBody(skin, 'elm.swallow.content', context, 'popup', after);
  },

  // A screen reader speaks what appears inside a live region that it already knows, so the region is always there.
  markup: (props, context) =>
    control(context, {
      tag: 'div',
      attributes: { class: null, role: props.alert ? 'alert' : 'status' },
      children: [{ id: 'layer', tag: 'div', holdsGroup: true, attributes: { ...LAYER, 'data-at': positionOf(props) } }],
    }),
} satisfies View<NotifyProps>;
