/** `true` gives an empty attribute. `false`, `null` and `undefined` give none. */
export type HtmlAttributes = Record<string, string | number | boolean | null | undefined>;

const VOID_TAGS = /^(br|hr|img|input|link|wbr)$/;

export const escapeHtml = (text: string): string => text.replace(/[&<>"\r]/g, (each) => `&#${each.charCodeAt(0)};`);

/** Writes one element. `inner` is HTML already. */
export function elementHtml(tag: string, attributes: HtmlAttributes = {}, inner = ''): string {
  let html = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name] ?? false;
    if (value === true || value === '') html += ` ${name}`;
    else if (value !== false) html += ` ${name}="${escapeHtml(`${value}`)}"`;
  }
  // The parser drops a line break that comes first in a `<textarea>`.
  return VOID_TAGS.test(tag) ? `${html}>` : `${html}>${tag === 'textarea' ? '\n' : ''}${inner}</${tag}>`;
}
