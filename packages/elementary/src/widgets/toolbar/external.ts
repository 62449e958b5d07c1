import { selecting } from '../../external/parameters.ts';
import { opposite, type WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/toolbar", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-toolbar',
  parameters: {
    ...selecting,
    shrink: 'shrinkMode',
    'icon size': 'iconSize',
    align: 'align',
    horizontal: opposite('vertical'),
    homogeneous: 'homogeneous',
  },
  signals: { click: 'clicked', change: 'selected' },
} satisfies WidgetType;
