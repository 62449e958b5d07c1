import { limits, labelled } from '../../external/parameters.ts';
import { opposite, type WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/slider", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-slider',
  attributes: { max: '1', step: 'any', value: '0', 'indicator-format': '%0.2f' },
  parameters: {
    ...labelled,
    ...limits,
    horizontal: opposite('vertical'),
    inverted: 'inverted',
    span: 'span',
    'unit format': 'unitFormat',
    'indicator format': 'indicatorFormat',
  },
  signals: { input: 'changed', change: 'delay,changed' },
} satisfies WidgetType;
