import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/box", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-box',
  parameters: { horizontal: 'horizontal', homogeneous: 'homogeneous' },
} satisfies WidgetType;
