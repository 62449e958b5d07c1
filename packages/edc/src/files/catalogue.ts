import { define, EdjeLoadError } from '@elementary-dom/model';
import { readMo } from '@elementary-dom/model/formats';
import { unquote } from '../source/word.ts';
import { decodeText } from './decode.ts';

type Messages = Record<string, string>;

/** Reads a .po file. It keeps only the singular of a plural, and like msgfmt it drops fuzzy and empty translations. */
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

/** The messages of a gettext .po or .mo file. It gives undefined for any other file. */
export function readCatalogue(bytes: Uint8Array): Messages | undefined {
  try {
    return readMo(bytes);
  } catch (error) {
    if (!(error instanceof EdjeLoadError)) throw error;
    return readPo(decodeText(bytes));
  }
}
