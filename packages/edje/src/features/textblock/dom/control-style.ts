import type { LivePart } from '../../../core/live-part.ts';
import type { Tint } from '../../../dom/color.ts';
import { px, type Style } from '../../../dom/styled-element.ts';
import { PLAIN_TEXT } from '../../text/painter.ts';
import type { Placed } from '../block/placed.ts';
import { alignOf } from '../markup/flowing-style.ts';
import type { Format } from '../markup/format.ts';
import { cssOfFormat } from './format-css.ts';
import { caretColor } from './source-colors.ts';

const BARE: Style = {
  ...PLAIN_TEXT,
  position: 'absolute',
  inset: '0',
  width: '100%',
  height: '100%',
  'box-sizing': 'border-box',
  margin: '0',
  border: '0',
  'border-radius': '0',
  outline: '0',
  background: 'none',
  appearance: 'none',
  resize: 'none',
  'scrollbar-width': 'thin',
};

const WRAPS: Record<Format['wrap'], Style> = {
  none: { 'overflow-wrap': 'normal' },
  word: { 'white-space': 'pre-wrap', 'overflow-wrap': 'normal' },
  mixed: { 'white-space': 'pre-wrap', 'overflow-wrap': 'break-word' },
  char: { 'white-space': 'pre-wrap', 'line-break': 'anywhere' },
};

/** Sets a control's text where the engine sets the part's, in the style's base format. */
export function controlStyle(part: LivePart, placed: Placed, tint: Tint, isMultiline: boolean): Style {
  const { instance, solved } = part;
  const { layout } = placed;
  const { ruler, insets, content } = layout;
  const { base } = content;
  const { ascent, descent } = ruler.lineExtent(base, solved.height);
  // A browser centres its own ascent and descent in a line. For a theme's font, those are not quite the engine's.
  const { lineHeight, maxAscent = 0 } = ruler.fontExtent(base);
  const heightForBaseline = lineHeight === undefined ? ascent + descent : lineHeight + 2 * (ascent - maxAscent);
  // A <textarea> has to keep the distance between its lines, so it is moved instead.
  const height = isMultiline ? ascent + descent : heightForBaseline;
  const top = Math.max(0, placed.top + layout.lines[0]!.y + Math.ceil((heightForBaseline - height) / 2));
  // An <input> centres its line in what the padding leaves.
  const below = isMultiline ? 0 : Math.max(0, solved.height - top - height);
  return {
    ...BARE,
    ...(isMultiline && WRAPS[base.wrap]),
    ...cssOfFormat(instance, base, ruler, tint, height).text,
    padding: [top, base.rightMargin + insets[1], below, base.leftMargin + insets[0]].map(px).join(' '),
    direction: instance.mirrored ? 'rtl' : 'ltr',
    'text-align': alignOf(base),
    'tab-size': px(base.tabWidth),
    'caret-color': caretColor(part),
    // Glyphs that reach a little out of their line must not bring up a scroll bar.
    'overflow-y': isMultiline && layout.height > solved.height ? 'auto' : 'hidden',
  };
}
