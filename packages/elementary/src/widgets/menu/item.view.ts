import { css } from '@lit/reactive-element';
import { hoverStyles } from '../../popover/hover-styles.ts';
import { control } from '../../view/control.ts';
import { itemStyles } from '../../view/item.ts';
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

  /** A style of the item's own must exist. Its menu's need not: the menu warns of that. */
  group({ separator, hasSubmenu, menuStyle }, { theme, themeStyle }) {
    const group = separator ? 'separator' : hasSubmenu ? 'item_with_submenu' : 'item';
    const inherits = themeStyle === 'default';
    return theme.resolve('menu', group, inherits ? menuStyle : themeStyle, inherits);
  },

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
