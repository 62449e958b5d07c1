import { css } from '@lit/reactive-element';
import type { Markup } from '../../support/markup.ts';
import type { Skin } from '../../theme/skin.ts';
import { control } from '../../view/control.ts';
import { drawIcon, itemStyles, resolveItem, showsSomething } from '../../view/item.ts';
import { labelNodesOf } from '../../view/source.ts';
import type { Context, View } from '../../view/view.ts';
import { currentStateOf, drawStateLabel } from './item-states.ts';
import { initialPlacement, isSelectable, kindOf, objectSlotOf, type Placement } from './placement.ts';

export interface ToolbarItemProps {
  selected: boolean;
  icon: string;
  menu: string;
  placement: Placement;
  isMenuOpen?: boolean;
}

export const ICON = 'elm.swallow.icon';

// The bar gives each item its natural width in whole pixels, which may be a fraction short of its text's.
// prettier-ignore
const styles = css`slot:not([name]),[part~="elm.text"]:not(:has(slot)){text-wrap-mode:nowrap!important}`;

/** The role and the states that follow from its place in the toolbar. */
function describe(
  { selected, menu, isMenuOpen, placement }: ToolbarItemProps,
  { element }: Context,
): Markup['attributes'] {
  const { isTab, inMenu, isVertical, isTabStop, selectMode, isExpanded } = placement;
  const kind = kindOf(element);
  // A list of tabs may hold nothing but tabs.
  if (kind === 'object' || (kind === 'separator' && isTab && !inMenu)) return {};
  if (kind === 'separator') return { role: 'separator', 'aria-orientation': !isVertical && !inMenu && 'vertical' };
  const selects =
    (selectMode === 'default' || selectMode === 'always') && isExpanded === undefined && isSelectable(element);
  const barRole = isTab ? 'tab' : 'button';
  const role = inMenu ? (selects ? 'menuitemradio' : 'menuitem') : barRole;
  const selection = inMenu ? 'aria-checked' : isTab ? 'aria-selected' : 'aria-pressed';
  const isInert = selectMode === 'display-only';
  return {
    role,
    tabindex: !isInert && (isTabStop ? 0 : -1),
    [selection]: (selects || role === 'tab') && `${selected && selects}`,
    'aria-haspopup': !!menu && 'menu',
    'aria-expanded': (menu ? !!isMenuOpen : isExpanded)?.toString(),
    'aria-disabled': isInert && 'true',
  };
}

function drawItem(skin: Skin, { icon, placement }: ToolbarItemProps, { element, label }: Context): void {
  const { inMenu, order, shrinkMode } = placement;
  const state = currentStateOf(element);
  if (state) drawStateLabel(skin, state);
  else skin.label('elm.text', label, showsSomething(labelNodesOf(element)));
  const hasIcon = drawIcon(skin, inMenu ? 'elm.swallow.content' : ICON, element, state?.icon ?? icon);
  if (inMenu) return;
  skin.state(hasIcon, 'elm,icon,visible', 'elm,icon,hidden');
  skin.state(state?.label ?? label, 'elm,text,visible', 'elm,text,hidden');
  if (skin.changed('shrink', shrinkMode)) {
    skin.edje.emit(`elm,state,shrink,${shrinkMode === 'none' ? 'default' : shrinkMode}`, 'elm');
  }
  if (!skin.changed('order', order)) return;
  for (const place of order === 'only' ? ['first', 'last'] : [order]) skin.edje.emit(`elm,order,${place},item`, 'elm');
}

export default {
  tag: 'elm-toolbar-item',
  attributes: { selected: false, separator: false, priority: 0, icon: '', panel: '', menu: '' },
  initialState: initialPlacement,
  styles: [itemStyles, styles],
  shadowRoot: { delegatesFocus: true },

  group({ placement }, context) {
    const kind = kindOf(context.element);
    return resolveItem(context, placement.inMenu && kind !== 'object' ? 'menu' : 'toolbar', kind, placement.style);
  },

  draw(skin, props, context) {
    const kind = kindOf(context.element);
    skin.state(props.placement.isVertical, 'elm,orient,vertical', 'elm,orient,horizontal');
    if (kind === 'item') drawItem(skin, props, context);
    if (kind === 'object') {
      skin.place('elm.swallow.object', {
        id: 'object',
        tag: 'slot',
        attributes: { name: objectSlotOf(context.element) },
      });
    }
    skin.state(props.selected, 'elm,state,selected', 'elm,state,unselected');
  },

  markup(props, context) {
    const { element, label } = context;
    const name = (kindOf(element) === 'item' && !label && (element.getAttribute('title') || props.icon)) || undefined;
    return control(context, { tag: 'div', holdsGroup: true, name, attributes: describe(props, context) });
  },
} satisfies View<ToolbarItemProps>;
