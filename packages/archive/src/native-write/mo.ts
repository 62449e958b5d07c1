import { viewOf } from '../bytes/view.ts';

const MO_MAGIC = 0x950412de;
const HEADER_BYTES = 28;
/** Each string has its length and its offset in a table. */
const TABLE_ROW_BYTES = 8;

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const at = a.findIndex((byte, index) => byte !== b[index]);
  return at < 0 ? 0 : a[at]! - b[at]!;
}

/** Makes gettext's compiled catalogue. It has no hash table, so gettext searches it by the order of the ids' bytes. */
export function writeMo(messages: Record<string, string>): Uint8Array {
  const pairs = Object.entries({ ...messages, '': 'Content-Type: text/plain; charset=UTF-8\n' })
    .map((texts) => texts.map((text) => new TextEncoder().encode(`${text}\0`)))
    .sort(([a], [b]) => compareBytes(a!, b!));
  const texts = [0, 1].flatMap((column) => pairs.map((pair) => pair[column]!));
  const tablesEnd = HEADER_BYTES + texts.length * TABLE_ROW_BYTES;
  const bytes = new Uint8Array(texts.reduce((sum, { length }) => sum + length, tablesEnd));

  const [revision, hashTableSize] = [0, 0];
  const translationsStart = HEADER_BYTES + pairs.length * TABLE_ROW_BYTES;
  const words = [MO_MAGIC, revision, pairs.length, HEADER_BYTES, translationsStart, hashTableSize, tablesEnd];
  let end = tablesEnd;
  for (const text of texts) {
    words.push(text.length - 1, end);
    bytes.set(text, end);
    end += text.length;
  }
  words.forEach((word, at) => viewOf(bytes).setUint32(at * 4, word, true));
  return bytes;
}
