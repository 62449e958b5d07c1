import { css } from '@lit/reactive-element';
import { hoverStyles } from '../../popover/hover-styles.ts';
import { control } from '../../view/control.ts';
import { itemStyles, resolveItem } from '../../view/item.ts';
import type { View } from '../../view/view.ts';

export interface MenuItemProps {
  separator: boolean;
  checked: boolean;
  /** Which kind of mark it has, where it has one. */
  mark?: 'checkbox' | 'radio';
  hasSubmenu?: boolean;
  isExpanded?: boolean;
  /** The style of its menu. */
  menuStyle?: string;
}

// The items of a submenu wait in the label's slot until it first opens.
// prettier-ignore
const styles = css`::slotted(elm-menu-item:not([slot])){display:none}`;

export default {
  tag: 'elm-menu-item',
  attributes: { separator: false, checked: false, type: '', icon: '' },
  styles: [itemStyles, hoverStyles, styles],

  group: ({ separator, hasSubmenu, menuStyle }, context) =>
    resolveItem(context, 'menu', separator ? 'separator' : hasSubmenu ? 'item_with_submenu' : 'item', menuStyle),

  markup: ({ separator, checked, mark, hasSubmenu, isExpanded }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: {
        role: separator ? 'separator' : `menuitem${mark ?? ''}`,
        tabindex: !separator && -1,
        'aria-checked': mark && `${checked}`,
        'aria-haspopup': hasSubmenu && 'menu',
        'aria-expanded': hasSubmenu && `${!!isExpanded}`,
      },
    }),
} satisfies View<MenuItemProps>;
