import { EdjeLoadError, MAX_ENTRIES } from '@elementary-dom/model';
import { Budget } from '../bytes/budget.ts';
import { unzlib } from '../bytes/inflate.ts';
import { unpackLz4 } from '../bytes/lz4.ts';
import { decodeText, hasMark, viewOf } from '../bytes/view.ts';
import { corrupt, overLimit } from '../errors.ts';
import { Dictionary, DICTIONARY_ENTRY_BYTES } from './dictionary.ts';
import { Names } from './names.ts';
import { Struct } from './struct.ts';

export const MAGIC = '\x1e\xe7\x0f\x42';
const MAGIC_BEFORE_2008 = '\x1e\xe7\xff\x00';
export const HEADER_BYTES = 12;
export const DIRECTORY_ENTRY_BYTES = 24;

export const COMPRESSED = 1;
const ENCRYPTED = 2;
const ALIAS = 4;
const LZ4_METHODS = [10, 11];
const LONGEST_ALIAS_CHAIN = 16;

interface Entry {
  offset: number;
  packedSize: number;
  size: number;
  flags: number;
}

/** EET's container: named entries, and the dictionary that their structures share. */
export class EetFile {
  readonly #bytes: Uint8Array;
  readonly #entries = new Map<string, Entry>();
  readonly #dictionary: Dictionary;
  readonly #budget = new Budget();

  constructor(bytes: Uint8Array) {
    if (hasMark(bytes, MAGIC_BEFORE_2008)) {
      throw new EdjeLoadError('INCOMPATIBLE_FILE', 'this EET container is older than Edje 3.0');
    }
    if (!hasMark(bytes, MAGIC)) throw new EdjeLoadError('UNKNOWN_FORMAT', 'this is not an .edj file');
    if (bytes.length < HEADER_BYTES) throw corrupt('the file is cut off in its header');
    const view = viewOf(bytes);
    const [entryCount, stringCount] = [view.getUint32(4), view.getUint32(8)];
    const directoryEnd = HEADER_BYTES + entryCount * DIRECTORY_ENTRY_BYTES;
    if (directoryEnd + stringCount * DICTIONARY_ENTRY_BYTES > bytes.length) {
      throw corrupt('the file is cut off in its directory');
    }
    if (entryCount > MAX_ENTRIES) throw overLimit('entries in the file', entryCount, MAX_ENTRIES);
    this.#bytes = bytes;
    this.#readDirectory(view, directoryEnd);
    this.#dictionary = new Dictionary(bytes, directoryEnd, stringCount);
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** An entry's bytes, unpacked. They may be a view of the file's own. */
  read(name: string): Uint8Array {
    let target = name;
    for (let hops = 0; hops < LONGEST_ALIAS_CHAIN; hops++) {
      const entry = this.#entries.get(target);
      if (!entry) throw corrupt(`the entry "${target.slice(0, 200)}" is missing`);
      if (entry.flags & ENCRYPTED) throw new EdjeLoadError('PERMISSION_DENIED', `the entry "${target}" is encrypted`);
      const stored = this.#bytes.subarray(entry.offset, entry.offset + entry.packedSize);
      const method = (entry.flags >> 3) & 255;
      const bytes = entry.flags & COMPRESSED ? this.unpack(target, stored, method, entry.size) : stored;
      if (!(entry.flags & ALIAS)) return bytes;
      target = decodeText(bytes.subarray(0, -1));
    }
    throw corrupt(`the alias "${name}" leads to no data`);
  }

  /** An entry that holds a structure of the class `className`. */
  struct(name: string, className: string): Struct {
    return Struct.open(this.read(name), this.#dictionary, className);
  }

  /** Unpacks data that is compressed by one of EET's methods, and counts it under `name` towards the limits. */
  unpack(name: string, packed: Uint8Array, method: number, size: number): Uint8Array {
    this.#budget.spend(name, size);
    return LZ4_METHODS.includes(method) ? unpackLz4(packed, size) : unzlib(packed, size);
  }

  #readDirectory(view: DataView, end: number): void {
    const bytes = this.#bytes;
    const names = new Names(bytes);
    let nameBytes = 0;
    for (let at = HEADER_BYTES; at < end; at += DIRECTORY_ENTRY_BYTES) {
      const entry = {
        offset: view.getUint32(at),
        packedSize: view.getUint32(at + 4),
        size: view.getUint32(at + 8),
        flags: view.getUint32(at + 20),
      };
      const [nameStart, nameSize] = [view.getUint32(at + 12), view.getUint32(at + 16)];
      const nameEnd = nameStart + nameSize - 1;
      nameBytes += nameSize;
      if (bytes[nameEnd] !== 0 || nameBytes > bytes.length) throw corrupt('the directory is cut off or damaged');
      const name = names.read(nameStart, nameEnd);
      if (entry.offset < end || entry.offset + entry.packedSize > bytes.length) {
        throw corrupt(`the file is cut off or damaged: the entry "${name}" lies outside its ${bytes.length} bytes`);
      }
      this.#entries.set(name, entry);
    }
  }
}
