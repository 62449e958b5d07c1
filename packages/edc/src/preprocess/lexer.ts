import type { Report } from '../diagnostics/report.ts';
import type { Gap, Source, Token } from '../source/token.ts';

/** One `#` line, starting with that mark, or all the text between two. */
export interface Segment {
  isDirective: boolean;
  tokens: Token[];
}

const SPLICE = /\\[ \t]*\n/y;
const CHARACTER = /'(?:[^'\\\n]|\\[^\n][\da-fA-F]{0,8};?)'/y;
const WIDE_SPACE = /[\s\u200b]/;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36;

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Where the string that opens at `start` ends; 0 if it never does. As in edje_cc, it may span lines. */
function endOfString(text: string, start: number): number {
  for (let i = start + 1; i < text.length; i++) {
    if (text[i] === '"') return i + 1;
    if (text[i] === '\\') i++;
  }
  return 0;
}

function endOfLineComment(text: string, start: number): number {
  let end = text.indexOf('\n', start);
  while (end > 0 && text[end - 1] === '\\') end = text.indexOf('\n', end + 1);
  return end < 0 ? text.length : end;
}

/** Splits a file into the C preprocessor's tokens, without comments and line continuations. */
export function lex(source: Source, report: Report): Segment[] {
  const { text } = source;
  const segments: Segment[] = [];
  let segment: Segment | undefined;
  let gap: Gap = '\n';
  let firstLongString: Token | undefined;

  const tokenAt = (kind: Token['kind'], offset: number, end: number): Token => ({
    kind,
    text: text.slice(offset, end),
    gap,
    source,
    offset,
    expandedAt: undefined,
  });

  for (let start = 0, end: number; start < text.length; start = end) {
    const code = text.charCodeAt(start);
    const mark = text[start]!;
    let kind: Token['kind'] = 'mark';
    end = start + 1;

    if (code === 10) {
      gap = '\n';
      if (segment?.isDirective) segment = undefined;
      continue;
    } else if (code <= 32 || (code > 127 && WIDE_SPACE.test(mark))) {
      if (code === 0) report.halt(tokenAt(kind, start, end), 'This is not a text file', 'UNKNOWN_FORMAT');
      gap ||= ' ';
      continue;
    } else if (isLetter(code)) {
      kind = 'name';
      for (let next; isLetter((next = text.charCodeAt(end))) || isDigit(next);) end++;
    } else if (isDigit(code)) {
      kind = 'number';
      for (let next; isDigit((next = text.charCodeAt(end))) || next === 46 || isLetter(next);) end++;
    } else if (mark === '/' && (text[end] === '/' || text[end] === '*')) {
      end = text[end] === '/' ? endOfLineComment(text, start) : text.indexOf('*/', start + 2) + 2;
      if (end === 1) report.halt(tokenAt(kind, start, start + 2), 'This comment is never closed');
      gap ||= ' ';
      continue;
    } else if (mark === '"') {
      kind = 'string';
      end = endOfString(text, start);
      // One lost quote turns every later string inside out; the first to cross a line is the likely culprit.
      if (!end) report.halt(firstLongString ?? tokenAt(kind, start, start + 1), 'This string is never closed');
    } else if (mark === "'" && endOfMatch(CHARACTER, text, start)) {
      [kind, end] = ['character', CHARACTER.lastIndex];
    } else if (mark === '\\' && endOfMatch(SPLICE, text, start)) {
      end = SPLICE.lastIndex;
      continue;
    } else if (mark === '#' && text[end] === '#') end++;

    const token = tokenAt(kind, start, end);
    if (kind === 'string' && token.text.includes('\n')) {
      token.text = token.text.replaceAll('\\\n', '');
      if (token.text.includes('\n')) firstLongString ??= token;
    }
    const isDirective = gap === '\n' && token.text === '#';
    if (isDirective || !segment) segments.push((segment = { isDirective, tokens: [] }));
    segment.tokens.push(token);
    report.spend(token, 2);
    gap = '';
  }
  return segments;
}
