// This stands in for fflate's `zipSync`, which cannot be given Node's own deflate and checksum. Without those, packing
// EFL's default theme takes over three times the processor time (1.1 s against 0.3 s).
import { deflateSync } from 'fflate';
import { crc32 } from '../bytes/checksums.ts';
import { viewOf } from '../bytes/view.ts';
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

/** The two slow steps of packing. The command passes Node's, which are quicker than the portable ones. */
export interface Codec {
  /** Gives a bare deflate stream, with no zlib header. */
  deflate(bytes: Uint8Array): Uint8Array;
  crc32(bytes: Uint8Array): number;
}

export interface ZipEntry {
  /** The name must be ASCII. */
  name: string;
  bytes: Uint8Array;
  compress: boolean;
}

export const PORTABLE_CODEC: Codec = { deflate: deflateSync, crc32 };

const ZIP_VERSION = 20;
/** This is midnight on 1 January 1980, the earliest time that a zip can hold. */
const FIXED_TIME = 0x0021_0000;

export function packZip(entries: ZipEntry[], codec: Codec): Uint8Array {
  const packed = entries.map(({ bytes, compress }) => (compress ? codec.deflate(bytes) : bytes));
  const start = entries.reduce((sum, { name }, at) => sum + LOCAL_BYTES + name.length + packed[at]!.length, 0);
  const end = entries.reduce((sum, { name }) => sum + DIRECTORY_BYTES + name.length, start);
  const zip = new Uint8Array(end + END_BYTES);
  const view = viewOf(zip);
  const putWords = (at: number, ...words: number[]): void =>
    words.forEach((word, index) => view.setUint32(at + index * 4, word, true));

  let [local, record] = [0, start];
  entries.forEach(({ name, bytes, compress }, at) => {
    const [data, nameBytes] = [packed[at]!, new TextEncoder().encode(name)];
    const shared = [FIXED_TIME, codec.crc32(bytes), data.length, bytes.length, name.length];
    const method = compress ? DEFLATED : STORED;
    putWords(local, LOCAL_MARK, ZIP_VERSION, method);
    putWords(local + 10, ...shared);
    zip.set(nameBytes, local + LOCAL_BYTES);
    zip.set(data, local + LOCAL_BYTES + name.length);

    putWords(record, DIRECTORY_MARK, (ZIP_VERSION << 16) | ZIP_VERSION, method << 16, ...shared);
    putWords(record + 42, local);
    zip.set(nameBytes, record + DIRECTORY_BYTES);
    local += LOCAL_BYTES + name.length + data.length;
    record += DIRECTORY_BYTES + name.length;
  });
  putWords(end, END_MARK, 0, (entries.length << 16) | entries.length, end - start, start);
  return zip;
}
