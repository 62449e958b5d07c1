import { registerExternalType } from '@elementary-dom/edje';
import { WIDGET_TYPES } from '../external/types.ts';
import { toExternalType } from '../external/widget-type.ts';
import './box.ts';
import './button.ts';
import './check.ts';
import './entry.ts';
import './genlist.ts';
import './hoversel.ts';
import './label.ts';
import './radio.ts';
import './slider.ts';
import './spinner.ts';
import './toolbar.ts';

for (const [name, type] of Object.entries(WIDGET_TYPES)) registerExternalType(name, toExternalType(type));
