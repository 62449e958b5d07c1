import { hoverStyles } from '../../popover/hover-styles.ts';
import { control } from '../../view/control.ts';
import type { View } from '../../view/view.ts';
import { toolbarStyles } from './styles.ts';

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
  shadowRoot: { slotAssignment: 'manual' },

  markup: ({ isTabList, vertical }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: { role: isTabList ? 'tablist' : 'toolbar', 'aria-orientation': vertical ? 'vertical' : 'horizontal' },
    }),
} satisfies View<{ isTabList?: boolean; vertical: boolean }>;
