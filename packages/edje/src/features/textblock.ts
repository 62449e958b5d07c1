import { hooks } from '../core/hooks.ts';
import { textblockKind } from '../textblock/kind.ts';

hooks.kinds.TEXTBLOCK = textblockKind;
