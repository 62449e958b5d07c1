import { EdjeLoadError } from '../load-error.ts';

const MO_MAGIC = 0x950412de;

/** The catalogue's header, which is the message for "", names its encoding. */
function decoderFor(header: Uint8Array | undefined): TextDecoder {
  const charset = /charset=([\w-]+)/i.exec(new TextDecoder().decode(header))?.[1];
  try {
    return new TextDecoder(charset);
  } catch {
    // A catalogue that was started from a template says "charset=CHARSET".
    return new TextDecoder();
  }
}

/** Reads gettext's compiled catalogue. Of a plural it keeps the singular, which is all that Edje asks for. */
export function readMo(bytes: Uint8Array): Record<string, string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = (): Error => new EdjeLoadError('CORRUPT_FILE', 'the message catalogue is damaged');
  const word = (at: number): number => {
    if (at + 4 > bytes.length) throw damaged();
    return view.getUint32(at, view.getUint32(0) !== MO_MAGIC);
  };
  if (word(0) !== MO_MAGIC) throw damaged();

  let total = 0;
  const text = (table: number, index: number): Uint8Array => {
    const [length, start] = [word(table + index * 8), word(table + index * 8 + 4)];
    total += length + 1;
    if (start + length > bytes.length || total > bytes.length) throw damaged();
    return bytes.subarray(start, start + length);
  };
  const pairs: [Uint8Array, Uint8Array][] = [];
  for (let index = 0; index < word(8); index++) pairs.push([text(word(12), index), text(word(16), index)]);

  const decoder = decoderFor(pairs.find(([id]) => id.length === 0)?.[1]);
  const singular = (forms: Uint8Array): string => decoder.decode(forms).split('\0', 1)[0]!;
  return Object.fromEntries(pairs.filter(([id]) => id.length > 0).map(([id, to]) => [singular(id), singular(to)]));
}
