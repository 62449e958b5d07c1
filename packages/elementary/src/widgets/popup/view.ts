import { css } from '@lit/reactive-element';
import type { Skin } from '../../theme/skin.ts';
import { memberSkin } from '../../theme/members.ts';
import { control } from '../../view/control.ts';
import { BACKDROP, initialLayerState, LAYER, layerStyles, placeBody, slot, type LayerProps } from '../../view/layer.ts';
import { slotNamesOf } from '../../view/source.ts';
import type { Context, View } from '../../view/view.ts';

export interface PopupProps extends LayerProps {
  heading: string;
  alert: boolean;
}

const CONTENT = 'elm.swallow.content';

// The padding keeps the focus rings of the content inside what scrolls. The margin takes that room from the theme's frame.
// prettier-ignore
const styles = css`
.layer{inset:0;margin:auto;height:max-content;--edje--widest:var(--edje-popup-width,36em)}
#body{margin:-4px}
#content{padding:4px}
#actions{display:flex;flex-wrap:wrap;gap:.5em;justify-content:end}
#actions.fills{gap:0}
.fills ::slotted(*){flex:1 1 0;min-width:max-content}`;

/** A theme may wrap a part's content in a further group. Gives the skin and the part that the content goes in. */
function wrapped(
  skin: Skin,
  part: string,
  group: string,
  innerPart: string,
  { theme, themeStyle }: Context,
): [Skin, string] {
  const found = theme.find(`elm/popup/${group}/popup/${themeStyle}`) ?? theme.find(`elm/popup/${group}/popup/default`);
  const inner = found && skin.embed(part, found);
  return inner ? [inner, innerPart] : [skin, part];
}

/** The name of a style's group, or of the default one where the theme lacks it. */
const styled = (stem: string, { theme, themeStyle }: Context): string =>
  `${stem}/popup/${theme.find(`${stem}/popup/${themeStyle}`) ? themeStyle : 'default'}`;

export default {
  tag: 'elm-popup',
  attributes: { open: false, heading: '', alert: false },
  initialState: initialLayerState,
  styles: [layerStyles, styles],

  group: ({ isShown }, context) => (isShown ? context.theme.find(styled('elm/notify/center', context)) : undefined),

  draw(frame, { heading }, context) {
    const { theme, themeStyle, element } = context;
    memberSkin(frame, 'backdrop', theme.find(styled('elm/notify/block_events', context)));
    const base = frame.embed(CONTENT, theme.resolve('popup', 'base', themeStyle));
    if (!base) return;
    const slots = slotNamesOf(element);
    const [hasIcon, hasActions] = [slots.includes('icon'), slots.includes('actions')];
    base.text('elm.text.title', heading);
    base.place('elm.swallow.title.icon', hasIcon ? slot('icon') : undefined);
    base.shows('title,text', heading);
    base.shows('title,icon', hasIcon);
    base.shows('title_area', heading || hasIcon);
    base.shows('action_area', hasActions);
    placeBody(...wrapped(base, CONTENT, 'content', CONTENT, context), context, 'popup');
    const [area, part] = wrapped(base, 'elm.swallow.action_area', 'buttons1', 'elm.swallow.content.button1', context);
    const attributes = { part: 'actions', class: area !== base && 'fills' };
    area.place(part, hasActions ? { id: 'actions', tag: 'div', attributes, children: [slot('actions')] } : undefined);
  },

  markup: ({ heading, alert }, context) =>
    control(context, {
      tag: 'dialog',
      name: heading,
      holdsGroup: true,
      attributes: { ...LAYER, tabindex: -1, role: alert && 'alertdialog' },
      children: [BACKDROP],
    }),
} satisfies View<PopupProps>;
