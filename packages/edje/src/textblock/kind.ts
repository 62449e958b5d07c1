import type { Pair } from '@elementary-dom/model';
import type { PartKind } from '../core/hooks.ts';
import { editorOf } from '../entry/editor.ts';
import { EntryPart } from '../entry/entry-part.ts';
import { whole } from '../layout/frame.ts';
import { hearAnchors } from './anchors.ts';
import { blockOf } from './block.ts';
import { boundByText, type SizeIn } from './bounds.ts';
import { escapeMarkup, plainTextOf } from './markup.ts';
import { TextblockPart } from './textblock-part.ts';

/** What a TEXTBLOCK adds to the solver. Its lines are set only when someone asks for them. */
export const textblockKind: PartKind = {
  measure(part, _state, frame) {
    const { text } = part.state;
    if (!text.min.includes(true) && !text.max.includes(true)) return;
    const block = blockOf(part);
    if (!block.themeStyle) return;
    const [width, height] = frame.length;
    const isLegacy = part.instance.file.eflVersion[1] < 19;
    const rows = editorOf(part)?.rows;
    const sizeIn: SizeIn = (...box) => {
      if (rows) return block.sizeOfRows(rows);
      if (box.length) block.lastBox = box as Pair;
      return block.layOut(...box);
    };
    boundByText(text, [whole(width), whole(height)], frame, sizeIn, isLegacy);
  },

  finish(part, { width, height }) {
    blockOf(part).lastBox = [width, height];
  },

  legacyOverflow(part) {
    const block = blockOf(part);
    return editorOf(part)?.rows ? 0 : block.layOut(...block.lastBox).width - part.solved.width;
  },

  readText(part) {
    const block = blockOf(part);
    return part.text ?? (block.themeStyle ? block.markup : '');
  },

  textChanged: (part) => editorOf(part)?.restart(),
  hear: hearAnchors,

  face(part, name) {
    const editor = name === 'entry' && editorOf(part);
    return editor ? new EntryPart(editor) : name === 'textblock' ? new TextblockPart(part) : undefined;
  },

  escape: escapeMarkup,
  unescape: (markup, part) => plainTextOf(markup, blockOf(part).readTag),
};
