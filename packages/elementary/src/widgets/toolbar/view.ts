import { hoverStyles } from '../../popover/hover-styles.ts';
import { control } from '../../view/control.ts';
import { hasAttribute } from '../../view/source.ts';
import type { View } from '../../view/view.ts';
import { isTabList } from './placement.ts';
import { toolbarStyles } from './styles.ts';

export interface ToolbarProps {
  vertical: boolean;
  /** Until a script has measured the items, they all stand in one line that scrolls. */
  isUnmeasured?: boolean;
}

export default {
  tag: 'elm-toolbar',
  attributes: {
    selectMode: 'default',
    shrinkMode: 'menu',
    vertical: false,
    homogeneous: false,
    align: 0.5,
    iconSize: 0,
    standardPriority: -99999,
    moreLabel: 'More',
  },
  styles: [hoverStyles, toolbarStyles],
  shadowRoot: { delegatesFocus: true },
  initialState: () => ({ isUnmeasured: true }),

  /** A style may be one of items alone, as EFL's "item_horizontal" is. */
  group(_props, { theme, themeStyle }) {
    const isForItems = !theme.find(`elm/toolbar/base/${themeStyle}`) && theme.find(`elm/toolbar/item/${themeStyle}`);
    return theme.resolve('toolbar', 'base', isForItems ? 'default' : themeStyle);
  },

  draw(skin, { vertical, isUnmeasured }) {
    skin.state(vertical, 'elm,orient,vertical', 'elm,orient,horizontal');
    if (isUnmeasured)
      skin.place('elm.swallow.content', { id: 'unmeasured', tag: 'div', children: [{ id: 'items', tag: 'slot' }] });
  },

  markup: ({ vertical }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: {
        role: isTabList(context.element, context.themeStyle) ? 'tablist' : 'toolbar',
        // `autofocus` cannot reach a slotted item, so the control takes the focus and hands it on.
        tabindex: hasAttribute(context.element, 'autofocus') && -1,
        'aria-orientation': vertical ? 'vertical' : 'horizontal',
      },
    }),
} satisfies View<ToolbarProps>;
