import { viewOf } from '../bytes/view.ts';
import { DictionaryWriter } from './dictionary-writer.ts';
import { DICTIONARY_ENTRY_BYTES } from './dictionary.ts';
import { COMPRESSED, DIRECTORY_ENTRY_BYTES, HEADER_BYTES, MAGIC } from './eet-file.ts';
import { StructWriter, type StructClass } from './struct-writer.ts';

/** Makes a zlib stream, with its header and checksum. */
export type Compress = (bytes: Uint8Array) => Uint8Array;

/** EET's number for zlib at its default level. */
export const ZLIB_METHOD = 1;
/** EFL reads pixels in place, so each entry starts where a machine word may. */
const ALIGNMENT = 8;
const NO_STRING = -1;

interface Entry {
  name: string;
  stored: Uint8Array;
  size: number;
  flags: number;
}

const cString = (text: string): Uint8Array => new TextEncoder().encode(`${text}\0`);

/** EFL finds a structure's fields by the stored hash of their names, so it has to be EET's own function. */
const hashOf = (text: Uint8Array): number =>
  text.reduce((hash, byte, at) => hash ^ ((byte * 0x101) >> (at % 8)), 0) & 255;

/** Collects the entries of an EET file, and lays them out as `EetFile` reads them. */
export class EetWriter {
  readonly #compress: Compress;
  readonly #entries: Entry[] = [];
  readonly #dictionary = new DictionaryWriter();

  constructor(compress: Compress) {
    this.#compress = compress;
  }

  /** For what is compressed already, or what EFL reads in place. EFL refuses a whole file that has an empty entry. */
  addAsIs(name: string, bytes: Uint8Array): void {
    if (bytes.length > 0) this.#entries.push({ name, stored: bytes, size: bytes.length, flags: 0 });
  }

  add(name: string, bytes: Uint8Array): void {
    const stored = this.#compress(bytes);
    if (stored.length >= bytes.length) this.addAsIs(name, bytes);
    else this.#entries.push({ name, stored, size: bytes.length, flags: COMPRESSED | (ZLIB_METHOD << 3) });
  }

  addStruct<T>(name: string, structClass: StructClass<T>, value: T): void {
    this.add(name, StructWriter.encode(this.#dictionary, structClass, value));
  }

  finish(): Uint8Array {
    const strings = this.#dictionary.strings.map(cString);
    const pieces: [offset: number, bytes: Uint8Array][] = [];
    let end = HEADER_BYTES + this.#entries.length * DIRECTORY_ENTRY_BYTES + strings.length * DICTIONARY_ENTRY_BYTES;
    const place = (bytes: Uint8Array, alignment = 1): [offset: number, size: number] => {
      const offset = Math.ceil(end / alignment) * alignment;
      pieces.push([offset, bytes]);
      end = offset + bytes.length;
      return [offset, bytes.length];
    };

    const names = this.#entries.map(({ name }) => place(cString(name)));
    // The strings of one hash form a chain, which EFL follows when it edits the file. `NO_STRING` marks both its ends.
    const lastOfHash = new Map<number, number>();
    const dictionary: number[][] = [];
    strings.forEach((text, index) => {
      const hash = hashOf(text);
      const next = lastOfHash.get(hash) ?? NO_STRING;
      if (next !== NO_STRING) dictionary[next]![3] = index;
      dictionary.push([hash, ...place(text), NO_STRING, next]);
      lastOfHash.set(hash, index);
    });
    const directory = this.#entries.map(({ stored, size, flags }, at) => [
      ...place(stored, ALIGNMENT),
      size,
      ...names[at]!,
      flags,
    ]);

    const file = new Uint8Array(end);
    const view = viewOf(file);
    file.set(Array.from(MAGIC, (character) => character.charCodeAt(0)));
    const words = [directory.length, dictionary.length, ...directory.flat(), ...dictionary.flat()];
    words.forEach((word, at) => view.setUint32(MAGIC.length + at * 4, word));
    for (const [offset, bytes] of pieces) file.set(bytes, offset);
    return file;
  }
}
