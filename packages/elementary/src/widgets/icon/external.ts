import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/icon", with EFL's names for its parameters and signals. */
export default { tag: 'elm-icon', parameters: { icon: 'name' }, signals: { click: 'clicked' } } satisfies WidgetType;
