import type { PartKind } from '../core/hooks.ts';
import { whole } from '../layout/frame.ts';
import { blockOf } from './block.ts';
import { boundByText } from './bounds.ts';
import { escapeMarkup, plainTextOf } from './markup.ts';

/** What a TEXTBLOCK adds to the solver. Its lines are set only when someone asks for them. */
export const textblockKind: PartKind = {
  measure(part, _state, frame) {
    const { text } = part.state;
    if (!text.min.includes(true) && !text.max.includes(true)) return;
    const block = blockOf(part);
    if (!block.themeStyle) return;
    const [width, height] = frame.length;
    const isLegacy = part.instance.file.eflVersion[1] < 19;
    boundByText(text, [whole(width), whole(height)], frame, (...box) => block.layOut(...box), isLegacy);
  },

  legacyOverflow(part) {
    const { width, height } = part.solved;
    return blockOf(part).layOut(width, height).width - width;
  },

  readText(part) {
    const block = blockOf(part);
    return part.text ?? (block.themeStyle ? block.markup : '');
  },

  escape: escapeMarkup,
  unescape: (markup, part) => plainTextOf(markup, blockOf(part).readTag),
};
