import { Inflate, inflateSync } from 'fflate';
import { corrupt } from '../errors.ts';
import { adler32 } from './checksums.ts';
import { viewOf } from './view.ts';

/** The most that deflate can shrink anything. */
const BEST_RATIO = 1032;
/** Input is unpacked in slices, so that a stream that lies about its size is stopped within one of them. */
const SLICE = 32 * 1024;

/** Gives at most one byte more than `size`: enough to tell that the stream is too long. */
function inflateUpTo(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size + 1);
  if (packed.length <= SLICE) return inflateSync(packed, { out });
  let length = 0;
  const stream = new Inflate((piece) => {
    const kept = piece.subarray(0, out.length - length);
    out.set(kept, length);
    length += kept.length;
  });
  for (let at = 0; at < packed.length && length <= size; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  return out.subarray(0, length);
}

/** Unpacks a bare deflate stream that must give exactly `size` bytes. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    if (size <= packed.length * BEST_RATIO) bytes = inflateUpTo(packed, size);
  } catch (cause) {
    throw corrupt('compressed data is damaged', cause);
  }
  if (bytes?.length !== size) throw corrupt(`compressed data does not unpack to its stated ${size} bytes`);
  return bytes;
}

/** Unpacks a zlib stream, and holds it against its checksum. */
export function unzlib(packed: Uint8Array, size: number): Uint8Array {
  if (packed.length < 7 || (packed[0]! & 15) !== 8) throw corrupt('compressed data has no zlib header');
  const bytes = inflate(packed.subarray(2, -4), size);
  if (adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4)) throw corrupt('a checksum does not match');
  return bytes;
}
