import { hoverStyles } from '../../items/hover.ts';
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
} satisfies View;
