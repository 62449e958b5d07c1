import { labelled } from '../../external/parameters.ts';
import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/hoversel", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-hoversel',
  parameters: { ...labelled, horizontal: 'horizontal' },
  signals: { change: 'selected', 'elm-open': 'expanded', 'elm-close': 'dismissed' },
} satisfies WidgetType;
