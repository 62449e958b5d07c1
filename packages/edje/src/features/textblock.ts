import { hooks } from '../core/hooks.ts';
import { painters } from '../dom/painters.ts';
import { TextblockPainter } from '../dom/textblock/painter.ts';
import { textblockKind } from '../textblock/kind.ts';

hooks.kinds.TEXTBLOCK = textblockKind;
painters.TEXTBLOCK = TextblockPainter;
