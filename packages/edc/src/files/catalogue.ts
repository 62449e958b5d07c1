import { define } from '@elementary-dom/model';
import { unquote } from '../parse/word.ts';
import { decodeMixed, decodeText } from './decode.ts';

type Messages = Record<string, string>;

/** Of a plural it keeps the singular, and like msgfmt it drops fuzzy and empty translations. */
function readPo(text: string): Messages | undefined {
  const entries: Map<string, string>[] = [];
  let entry = new Map<string, string>();
  let key = '';
  for (const line of text.split('\n').map((written) => written.trim())) {
    if (!line) continue;
    const [, keyword, quoted] = /^(msg\w+(?:\[\d+\])?)?\s*(".*")$/.exec(line) ?? [];
    if (!quoted && line[0] !== '#') return undefined;
    const startsEntry = !quoted || keyword === 'msgid' || keyword === 'msgctxt';
    if (startsEntry && key.startsWith('msgstr')) [entry, key] = [new Map(), ''];
    if (/^#,.*fuzzy/.test(line)) entry.set('fuzzy', '');
    if (!quoted) continue;
    if (keyword === 'msgid') entries.push(entry);
    key = keyword ?? key;
    entry.set(key, (entry.get(key) ?? '') + unquote(quoted));
  }
  const messages: Messages = {};
  for (const one of entries) {
    const [id, translated] = [one.get('msgid'), one.get('msgstr') ?? one.get('msgstr[0]')];
    if (id && translated && !one.has('fuzzy') && !one.has('msgctxt')) define(messages, id, translated);
  }
  return messages;
}

const MO_MAGIC = 0x950412de;

function readMo(view: DataView, littleEndian: boolean): Messages | undefined {
  const number = (at: number): number => (at + 4 <= view.byteLength ? view.getUint32(at, littleEndian) : Infinity);
  let unread = view.byteLength;
  function singular(table: number, index: number): string | undefined {
    const [length, start] = [number(table + index * 8), number(table + index * 8 + 4)];
    if (start + length > view.byteLength || (unread -= length + 1) < 0) return undefined;
    return decodeMixed(new Uint8Array(view.buffer, view.byteOffset + start, length)).split('\0', 1)[0];
  }
  const messages: Messages = {};
  for (let index = 0; index < number(8); index++) {
    const [id, translated] = [singular(number(12), index), singular(number(16), index)];
    if (id === undefined || translated === undefined) return undefined;
    if (id) define(messages, id, translated);
  }
  return messages;
}

/** The messages of a gettext .po or .mo file. Undefined if it is neither. */
export function readCatalogue(bytes: Uint8Array): Messages | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const order = [true, false].find((littleEndian) => bytes.length >= 4 && view.getUint32(0, littleEndian) === MO_MAGIC);
  return order === undefined ? readPo(decodeText(bytes)) : readMo(view, order);
}
