import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/label", with EFL's names for its parameters and signals. */
export default { tag: 'elm-label', parameters: { label: 'markup' } } satisfies WidgetType;
