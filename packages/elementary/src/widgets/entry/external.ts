import { icon, opposite, type WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/entry", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-entry',
  attributes: { multiline: '' },
  parameters: {
    icon,
    label: 'value',
    entry: 'value',
    password: 'password',
    'single line': opposite('multiline'),
    editable: opposite('readOnly'),
    line_wrap: 'wrap',
  },
  signals: { input: 'changed', 'elm-activate': 'activated' },
} satisfies WidgetType;
