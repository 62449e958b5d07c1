import type { Pair } from '@elementary-dom/model';
import { remember } from '../../core/layout.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import { toInt } from '../../util/numbers.ts';
import { blockOf } from './block/block.ts';
import { TextblockPart } from './block/textblock-part.ts';
import { followAnchors } from './entry/anchors.ts';
import { editorOf } from './entry/editor.ts';
import { EntryPart } from './entry/entry-part.ts';
import { escapeMarkup, plainTextOf } from './markup/markup.ts';
import { boundByText, type SizeIn } from './typesetting/bounds.ts';

/** This describes what a TEXTBLOCK adds to the solver. Its lines are set only when someone asks for them. */
export const textblockBehavior: PartBehavior = {
  measure(pass, part, _state, placement) {
    const { text } = part.state;
    if (!text.min.includes(true) && !text.max.includes(true)) return;
    const block = blockOf(part);
    if (!block.themeStyle) return;
    const [width, height] = placement.length;
    const isLegacy = part.instance.file.eflVersion[1] < 19;
    const rows = editorOf(part)?.rows;
    const sizeIn: SizeIn = (...box) => {
      if (part.textSize) return { width: Math.min(part.textSize[0], box[0] || Infinity), height: part.textSize[1] };
      if (rows) return block.sizeOfRows(rows);
      if (box.length) remember(pass, part, { contentSize: box as Pair });
      return block.layOut(...box);
    };
    boundByText(text, [toInt(width), toInt(height)], placement, sizeIn, isLegacy);
  },

  finish(pass, part, { width, height }) {
    remember(pass, part, { contentSize: [width, height] });
  },

  legacyOverflow({ parts, histories }, part) {
    const lastBox = histories[part.index]?.contentSize ?? [0, 0];
    return editorOf(part)?.rows ? 0 : blockOf(part).layOut(...lastBox).width - parts[part.index]!.width;
  },

  readText(part) {
    const block = blockOf(part);
    return part.text ?? (block.themeStyle ? block.markup : '');
  },

  textChanged: (part) => editorOf(part)?.restart(),
  onPointerSignal: followAnchors,

  api(part, name) {
    const editor = name === 'entry' && editorOf(part);
    return editor ? new EntryPart(editor) : name === 'textblock' ? new TextblockPart(part) : undefined;
  },

  escape: escapeMarkup,
  unescape: (markup, part) => plainTextOf(markup, blockOf(part).readTag),
};
