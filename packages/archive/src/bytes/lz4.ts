import { corrupt } from '../errors.ts';

const BEST_RATIO = 255;
const SHORTEST_MATCH = 4;
/** Shorter runs are quicker copied byte by byte. */
const LONG_RUN = 16;

/** Unpacks one LZ4 block, with no frame around it, that must give exactly `size` bytes. */
export function unpackLz4(packed: Uint8Array, size: number): Uint8Array {
  const damaged = (): Error => corrupt('LZ4 data is damaged');
  if (size > packed.length * BEST_RATIO) throw damaged();
  const out = new Uint8Array(size);
  let read = 0;
  let written = 0;

  /** A length of 15 goes on in the bytes that follow. */
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = packed[read++] === 255) length += packed[read] ?? 0;
    return length;
  };

  while (read < packed.length) {
    const token = packed[read++]!;
    const literalsEnd = written + lengthFrom(token >> 4);
    if (literalsEnd > size || read + literalsEnd - written > packed.length) throw damaged();
    while (written < literalsEnd) out[written++] = packed[read++]!;
    if (read === packed.length) break;

    const distance = packed[read++]! | (packed[read++]! << 8);
    const length = lengthFrom(token & 15) + SHORTEST_MATCH;
    const matchEnd = written + length;
    if (distance === 0 || distance > written || matchEnd > size || read > packed.length) throw damaged();
    if (length >= LONG_RUN && length <= distance) out.copyWithin(written, written - distance, matchEnd - distance);
    else for (let at = written; at < matchEnd; at++) out[at] = out[at - distance]!;
    written = matchEnd;
  }
  if (written !== size) throw damaged();
  return out;
}
