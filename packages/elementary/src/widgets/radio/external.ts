import { labelled } from '../../external/parameters.ts';
import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/radio", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-radio',
  parameters: {
    ...labelled,
    group: 'name',
    value: { get: (radio) => Number(radio.value) || 0, set: (radio, value) => (radio.value = value) },
  },
  signals: { change: 'changed' },
} satisfies WidgetType;
