import { decodeEntity } from './entities.ts';

/** A token is a stretch of markup: some characters, or what stands between `<` and `>`. */
export type Token = { text: string; tag?: undefined } | { tag: string };

/** This is what an `<item>` counts as in plain text. */
export const ITEM = '\ufffc';

const TAG_OR_ENTITY = /<([^<>]*)(>?)|&([^<&;]*);/g;
/** Only tags make breaks, tabs and items: Evas drops these characters from markup. */
const DROPPED = /[\n\t\u2029\ufffc]/g;

/** Splits markup. Nothing is an error: an unknown entity stays as written, and a tag that is never ended is dropped. */
export function tokenize(markup: string): Token[] {
  const tokens: Token[] = [];
  let text = '';
  let position = 0;
  for (const match of markup.matchAll(TAG_OR_ENTITY)) {
    const [whole, tag, end, entity] = match;
    text += markup.slice(position, match.index).replace(DROPPED, '');
    position = match.index + whole.length;
    if (entity !== undefined) text += decodeEntity(entity) ?? whole.replace(DROPPED, '');
    else if (end) {
      if (text) tokens.push({ text });
      tokens.push({ tag: tag! });
      text = '';
    }
  }
  text += markup.slice(position).replace(DROPPED, '');
  if (text) tokens.push({ text });
  return tokens;
}

const ESCAPES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '\t': '<tab/>',
  '\u2029': '<ps/>',
  [ITEM]: '&#xfffc;',
};

/** Gives markup that shows `text` exactly as it is. */
export const escapeMarkup = (text: string): string =>
  text.replace(/\r\n?|[<>&\n\t\u2029\ufffc]/g, (found) => ESCAPES[found] ?? '<br/>');

/** Gives the characters that a tag stands for: a break, a tab, an item or nothing. */
export type TagReader = (tag: string) => string;

const charactersOf = (token: Token, readTag: TagReader): string =>
  token.tag === undefined ? token.text : readTag(token.tag);

export const plainTextOf = (markup: string, readTag: TagReader): string =>
  tokenize(markup)
    .map((token) => charactersOf(token, readTag))
    .join('');

/** Gives the markup before a position in the plain text, between it and a second one, and after that. */
function divide(markup: string, from: number, to: number, readTag: TagReader): [Token[], Token[], Token[]] {
  const [before, inside, after]: [Token[], Token[], Token[]] = [[], [], []];
  let position = 0;
  for (const token of tokenize(markup)) {
    if (token.tag === undefined) {
      const [start, end] = [Math.max(0, from - position), Math.max(0, to - position)];
      before.push({ text: token.text.slice(0, start) });
      inside.push({ text: token.text.slice(start, end) });
      after.push({ text: token.text.slice(end) });
    } else (position < from ? before : position < to ? inside : after).push(token);
    position += charactersOf(token, readTag).length;
  }
  return [before, inside, after];
}

const write = (tokens: Token[]): string =>
  tokens.map((token) => (token.tag === undefined ? escapeMarkup(token.text) : `<${token.tag}>`)).join('');

/** Gives the markup between two positions in its plain text. */
export const sliceMarkup = (markup: string, from: number, to: number, readTag: TagReader): string =>
  write(divide(markup, from, to, readTag)[1]);

/** Replaces a range of the plain text. Tags in it that open or close a format stay, unless all the text goes. */
export function spliceMarkup(markup: string, from: number, to: number, inserted: string, readTag: TagReader): string {
  const [before, inside, after] = divide(markup, from, to, readTag);
  const hasText = (token: Token): boolean => charactersOf(token, readTag) !== '';
  if (to > from && !before.some(hasText) && !after.some(hasText)) return inserted;
  return write(before) + write(inside.filter((token) => !hasText(token))) + inserted + write(after);
}

/** Gives the tags that stand at a position in the plain text. */
export const tagsAt = (markup: string, position: number, readTag: TagReader): string[] =>
  divide(markup, position, position + 1, readTag)[1].flatMap(({ tag }) => tag ?? []);
