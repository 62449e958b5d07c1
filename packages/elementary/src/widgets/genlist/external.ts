import { selecting } from '../../external/parameters.ts';
import type { WidgetType } from '../../external/widget-type.ts';

/** The EXTERNAL type "elm/genlist", with EFL's names for its parameters and signals. */
export default {
  tag: 'elm-genlist',
  parameters: { ...selecting, 'multi select': 'multiple' },
  signals: {
    'elm-select': 'selected',
    'elm-activate': 'activated',
    'elm-expand': 'expanded',
    'elm-collapse': 'contracted',
  },
} satisfies WidgetType;
