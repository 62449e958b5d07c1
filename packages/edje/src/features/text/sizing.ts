import type { Description, Pair, Sides } from '@elementary-dom/model';
import { applyTextClass } from '../../core/classes.ts';
import { hooks } from '../../core/hooks.ts';
import { remember, type Pass, type Truncation } from '../../core/layout.ts';
import type { LivePart } from '../../core/live-part.ts';
import { pageSettings } from '../../core/page-settings.ts';
import type { PartBehavior } from '../../core/part-behavior.ts';
import type { SolvedLine } from '../../core/solved.ts';
import { shownText, sourcePart, wraps } from '../../core/text.ts';
import { AXES, toInt } from '../../util/numbers.ts';

const NO_PADDING: Sides = [0, 0, 0, 0];
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

const fontSizeOf = (part: LivePart, state: Description): number => applyTextClass(part.instance, state.text).size;

const rememberedTruncation = ({ instance, histories }: Pass, { index }: LivePart): Truncation | undefined =>
  instance.root.fits ? undefined : histories[index]?.truncation;

/**
 * As in EFL, text that may be cut never grows past the width that it last had, unless it is emptied or given a room.
 * That is why `text.min` needs `ellipsis: -1`. An element that takes its size from the group starts afresh each time.
 */
function truncationOf(pass: Pass, part: LivePart, natural: number, room: number): Truncation {
  const { min, ellipsis } = part.state.text;
  const { revision } = pageSettings;
  const remembered = rememberedTruncation(pass, part);
  const earlier = remembered?.revision === revision ? remembered : undefined;
  const hasRoom = !min[0] && ellipsis >= 0 && room > 1;
  const at = min[0] || hasRoom ? ellipsis : (earlier?.at ?? -1);
  const limit = hasRoom ? room : earlier?.width;
  const truncation = { at, width: at >= 0 && limit ? Math.min(natural, limit) : natural, revision };
  if (!part.instance.root.fits) remember(pass, part, { truncation });
  return truncation;
}

/** Sets a part's text in a room of the given size. The line's x and y are left at 0. */
function setLine(pass: Pass, part: LivePart, fontSize: number, room: Pair): SolvedLine {
  const { instance, scale } = part;
  const { text: rules } = part.state;
  const styled = sourcePart(part, rules.source, rules.sourcePath)?.state.text ?? applyTextClass(instance, rules);
  const padding = hooks.textPadding?.(part) ?? NO_PADDING;
  let text = shownText(part);
  const sizeAt = (size: number): Pair => {
    const {
      width,
      reach = width,
      ascent,
      descent,
      maxAscent = ascent,
      maxDescent = descent,
    } = hooks.measureText(text, styled.font, toInt(size * scale), instance.file);
    return [text ? reach + padding[0] + padding[1] : 0, maxAscent + maxDescent + padding[2] + padding[3]];
  };

  let size = fontSize || styled.size;
  if (text && (rules.fit[0] || rules.fit[1])) size = hooks.fitText?.(part, size, room, sizeAt) ?? size;
  const [smallest, largest] = rules.sizeRange;
  size = size < 1 ? 1 : largest > 0 && size > largest ? largest : Math.max(size, smallest);

  if (!rules.min[0] && room[0] <= 1) text = '';
  const [natural, height] = part.textSize ?? sizeAt(size);
  const mayWrap = !pass.measuring && room[0] > 0 && wraps(part.state);
  const width = mayWrap ? Math.min(natural, room[0]) : natural;
  const cut = truncationOf(pass, part, width, room[0]);
  return {
    x: 0,
    y: 0,
    width: cut.width,
    height,
    isEmpty: !text,
    font: styled.font,
    size: toInt(size * scale),
    ellipsis: cut.width < width ? cut.at : -1,
    padding,
  };
}

export const textBehavior: PartBehavior = {
  signature(part) {
    const { instance, state, to } = part;
    if (!instance.root.fits) return undefined;
    const text = shownText(part);
    if (!text) return '';
    const { fit, source, size, sizeRange } = state.text;
    const hasOneSize = !to && size > 0 && source < 0 && !fit.includes(true) && !sizeRange[0] && !sizeRange[1];
    if (!hasOneSize) return JSON.stringify(text);
    const styled = applyTextClass(instance, state.text);
    const { width, reach } = hooks.measureText(text, styled.font, toInt(styled.size * part.scale), instance.file);
    return `${reach ?? width}${STARTS_RIGHT_TO_LEFT.test(text) ? 'r' : ''}`;
  },

  measure(pass, part, state, { length, min, max }) {
    const rules = part.state.text;
    const isSizedByText = rules.min.includes(true) || rules.max.includes(true);
    // The sizes that are tried on the way to the minimum cut it too.
    if (!isSizedByText && (part.instance.root.fits || !pass.measuring)) return;
    const line = setLine(pass, part, fontSizeOf(part, state), [toInt(length[0]), toInt(length[1])]);
    for (const axis of AXES) {
      const needed = axis ? line.height : line.width;
      if (rules.max[axis]) max[axis] = Math.max(max[axis], needed);
      if (rules.min[axis]) min[axis] = Math.min(Math.max(min[axis], needed), max[axis] < 0 ? Infinity : max[axis]);
    }
    const truncation = rememberedTruncation(pass, part);
    if (isSizedByText && truncation && max[0] >= 0 && max[0] < truncation.width) {
      remember(pass, part, { truncation: { ...truncation, width: max[0] } });
    }
  },

  describe(_pass, part, solved) {
    solved.fontSize = fontSizeOf(part, solved.description);
  },

  finish(pass, part, solved) {
    const { exactStart, exactLength, textAlign } = solved;
    const room: Pair = [toInt(exactLength[0]), toInt(exactLength[1])];
    const line = (solved.line = setLine(pass, part, solved.fontSize, room));
    // With no cut remembered, only the box tells that the part's `max` has kept the text from its width.
    const { min, ellipsis } = part.state.text;
    if (part.instance.root.fits && !part.to && min[0] && ellipsis >= 0 && room[0] > 0 && room[0] < line.width) {
      Object.assign(line, { width: room[0], ellipsis });
    }
    const across = textAlign[0] < 0 ? Number(STARTS_RIGHT_TO_LEFT.test(shownText(part))) : textAlign[0];
    line.x = toInt(exactStart[0]) + toInt(across * (room[0] - line.width));
    line.y = toInt(exactStart[1]) + toInt(textAlign[1] * (room[1] - line.height));
  },
};
