import { labelled } from '../../external/parameters.ts';
import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/check", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-check',
  parameters: { ...labelled, state: 'checked' },
  signals: { change: 'changed' },
} satisfies WidgetType;
