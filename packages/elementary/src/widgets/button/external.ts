import { labelled } from '../../external/parameters.ts';
import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/button", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-button',
  parameters: {
    ...labelled,
    autorepeat: 'autorepeat',
    autorepeat_initial: 'autorepeatDelay',
    autorepeat_gap: 'autorepeatInterval',
  },
  signals: { click: 'clicked', 'elm-press': 'pressed', 'elm-unpress': 'unpressed', 'elm-repeat': 'repeated' },
} satisfies WidgetType;
