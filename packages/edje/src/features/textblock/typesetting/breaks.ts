// These are the common rules of Unicode's line breaking (UAX #14). Browsers do not offer theirs to scripts.

const JOINS_PREVIOUS = /^(?:[\udc00-\udfff\u200d]|\p{M}|\p{Emoji_Modifier})/u;
const GLUE = /[\u00a0\u2007\u202f\u2060\ufeff]/;
const NEVER_FIRST = /[ !),./:;?\]}、。，．：；！？）」』】〉》〕］｝・ーぁぃぅぇぉっゃゅょァィゥェォッャュョ々]/;
const NEVER_LAST = /[([{"'“‘«（「『【〈《〔［｛]/;
const BREAKS_AFTER = /[\t!?|}\u00ad\u2010\u2012-\u2014\u2026\u200b\u2000-\u2006\u2008-\u200a]/;
/** These are ideographs, kana, hangul, full-width forms, items, and the surrogates of emoji and rarer ideographs. */
const BREAKS_AROUND = /[\u2014\u2e80-\u9fff\uac00-\ud7af\udc00-\udfff\ud83c-\ud8bf\uf900-\ufaff\uff00-\uff60\ufffc]/;
const FLAG_HALVES = /\p{Regional_Indicator}*$/u;

export const isWhite = (character = ''): boolean => /\s/.test(character);

/** Tells whether a cursor or a cut may stand at `position`: not inside what a reader takes for one character. */
export function isBoundary(text: string, position: number): boolean {
  const next = text.slice(position, position + 2);
  if (position <= 0 || !next) return true;
  if (text[position - 1] === '\u200d' || JOINS_PREVIOUS.test(next)) return false;
  if (!/^\p{Regional_Indicator}/u.test(next)) return true;
  return FLAG_HALVES.exec(text.slice(Math.max(0, position - 64), position))![0].length % 4 === 0;
}

/** Gives the nearest boundary after `position` (`step` 1) or before it (-1). */
export function stepBoundary(text: string, position: number, step: 1 | -1): number {
  do position += step;
  while (!isBoundary(text, position));
  return position;
}

/** Tells whether a line may start at `position`. */
export function canBreakAt(text: string, position: number): boolean {
  const before = text.charAt(position - 1);
  const after = text.charAt(position);
  if (NEVER_FIRST.test(after) || !isBoundary(text, position)) return false;
  if (before === ' ') return true;
  if (GLUE.test(before + after) || NEVER_LAST.test(before) || /["'”’»\t-]/.test(after)) return false;
  if (/^[.,:;)\]][([{]$/.test(before + after)) return true;
  if (before === '-' || before === '/') return !/\d/.test(after);
  return BREAKS_AFTER.test(before) || BREAKS_AROUND.test(before + after);
}

/** Tells whether the first letter of `text` is of a script that runs from right to left. */
export const isRightToLeft = (text: string): boolean =>
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f]/.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? '');
