import { limits } from '../../external/parameters.ts';
import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/spinner", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-spinner',
  parameters: { ...limits, step: 'step', wrap: 'wrap', 'label format': 'format' },
  signals: { input: 'changed', change: 'delay,changed' },
} satisfies WidgetType;
