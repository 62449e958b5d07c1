import { EdjeLoadError } from '@elementary-dom/model';
import { Budget } from '../bytes/budget.ts';
import { crc32 } from '../bytes/checksums.ts';
import { inflate } from '../bytes/inflate.ts';
import { decodeText, hasMark, viewOf } from '../bytes/view.ts';
import { corrupt, within } from '../errors.ts';
import {
  DEFLATED,
  DIRECTORY_BYTES,
  DIRECTORY_MARK,
  END_BYTES,
  END_MARK,
  LOCAL_BYTES,
  LOCAL_MARK,
  STORED,
} from './layout.ts';

const LONGEST_COMMENT = 0xffff;
const SEE_ZIP64 = 0xffffffff;

const ENCRYPTED = 1;

interface Entry {
  flags: number;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  offset: number;
}

function findEnd(view: DataView): number {
  const last = view.byteLength - END_BYTES;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) === END_MARK) return at;
  }
  throw corrupt('the file is cut off: its directory is missing');
}

/** Some tools on Windows write backslashes, and others start each name with "./" or "/". */
const tidyName = (name: string): string => name.replaceAll('\\', '/').replace(/^\.?\//, '');

/**
 * A zip whose entries are unpacked one at a time. fflate does the inflating, but its `unzipSync` cannot do the rest: it
 * checks neither checksums nor stated sizes, so a damaged theme would open with wrong contents, and it walks the whole
 * directory again for each entry that is asked for later.
 */
export class ZipFile {
  readonly #bytes: Uint8Array;
  readonly #entries = new Map<string, Entry>();
  #folder = '';

  constructor(bytes: Uint8Array) {
    if (!hasMark(bytes, 'PK')) throw new EdjeLoadError('UNKNOWN_FORMAT', 'this is not an .edjz file');
    this.#bytes = bytes;
    const view = viewOf(bytes);
    const short = (at: number): number => view.getUint16(at, true);
    const long = (at: number): number => view.getUint32(at, true);
    const end = findEnd(view);
    const budget = new Budget();

    let at = long(end + 16);
    if (at === SEE_ZIP64) throw new EdjeLoadError('INCOMPATIBLE_FILE', 'an .edjz cannot be in ZIP64 format');
    for (let left = short(end + 10); left > 0; left--) {
      const nameStart = at + DIRECTORY_BYTES;
      if (nameStart > end || long(at) !== DIRECTORY_MARK) throw corrupt('the directory is damaged');
      const name = tidyName(decodeText(bytes.subarray(nameStart, nameStart + short(at + 28))));
      const entry = {
        flags: short(at + 8),
        method: short(at + 10),
        checksum: long(at + 16),
        packedSize: long(at + 20),
        size: long(at + 24),
        offset: long(at + 42),
      };
      if (this.#entries.has(name)) throw corrupt(`there are two entries named "${name}"`);
      if (entry.offset + LOCAL_BYTES > at || long(entry.offset) !== LOCAL_MARK)
        throw corrupt(`the entry "${name}" is damaged`);
      // Every size is known now, so a bomb is refused before any of it is unpacked.
      budget.spend(name, entry.size);
      this.#entries.set(name, entry);
      at = nameStart + short(at + 28) + short(at + 30) + short(at + 32);
    }
  }

  /** The folders that hold a file of this name, each with its closing slash. */
  foldersWith(file: string): string[] {
    const paths = [...this.#entries.keys()].filter((name) => name.endsWith(`/${file}`));
    return paths.map((path) => path.slice(0, -file.length));
  }

  /** From here on, names are looked up inside this folder. */
  enter(folder: string): void {
    this.#folder = folder;
  }

  has(name: string): boolean {
    return this.#entries.has(this.#folder + name);
  }

  /** An entry's size when unpacked. */
  sizeOf(name: string): number {
    return this.#entry(name).size;
  }

  /** An entry's bytes, unpacked. They may be a view of the file's own. */
  read(name: string): Uint8Array {
    const { flags, method, checksum, packedSize, size, offset } = this.#entry(name);
    return within(name, () => {
      if (flags & ENCRYPTED) throw new EdjeLoadError('PERMISSION_DENIED', 'the entry is encrypted');
      if (method !== STORED && method !== DEFLATED) {
        throw new EdjeLoadError('INCOMPATIBLE_FILE', `zip method ${method} is not supported; use deflate`);
      }
      const view = viewOf(this.#bytes);
      const start = offset + LOCAL_BYTES + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
      const packed = this.#bytes.subarray(start, start + packedSize);
      const bytes = method === STORED ? packed : inflate(packed, size);
      if (bytes.length !== size || crc32(bytes) !== checksum) throw corrupt('a checksum does not match');
      return bytes;
    });
  }

  #entry(name: string): Entry {
    const entry = this.#entries.get(this.#folder + name);
    if (!entry) throw corrupt(`the entry "${name.slice(0, 200)}" is missing`);
    return entry;
  }
}
