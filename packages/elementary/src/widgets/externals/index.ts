import { registerExternalType } from '@elementary-dom/edje/toolkit';
import { describeParameters, toExternalType } from '../../external/widget-type.ts';
import types from './generated/types.ts';
import './generated/widgets.ts';

for (const [name, type] of Object.entries(types)) {
  registerExternalType(`elm/${name}`, toExternalType(type), () => describeParameters(type));
}
