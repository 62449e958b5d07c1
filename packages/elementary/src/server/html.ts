import { attributeText, type Markup } from '../support/markup.ts';

const VOID_TAGS = /^(br|hr|img|input|link|wbr)$/;

export const escapeHtml = (text: string): string => text.replace(/[&<>"\r]/g, (each) => `&#${each.charCodeAt(0)};`);

/** Writes one element. `inner` is HTML already. */
export function elementHtml(tag: string, attributes: Markup['attributes'] = {}, inner = ''): string {
  let html = `<${tag}`;
  for (const name in attributes) {
    const value = attributeText(attributes[name]);
    if (value !== null) html += value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;
  }
  // The parser drops a line break that comes first in a `<textarea>`.
  return VOID_TAGS.test(tag) ? `${html}>` : `${html}>${tag === 'textarea' ? '\n' : ''}${inner}</${tag}>`;
}

/** Puts each piece into the text at its offset. */
export function insertAll(text: string, pieces: [offset: number, piece: string][]): string {
  let from = 0;
  const heads = pieces.toSorted(([a], [b]) => a - b).map(([at, piece]) => text.slice(from, (from = at)) + piece);
  return heads.join('') + text.slice(from);
}
