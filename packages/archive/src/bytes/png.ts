import type { Pair } from '@elementary-dom/model';
import { zlibSync } from 'fflate';
import { crc32 } from './checksums.ts';
import { viewOf } from './view.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** A chunk's length, name and checksum. */
const CHUNK_FRAME = 12;
/** Eight bits each of red, green, blue and alpha, with no interlacing. */
const RGBA_FORMAT = [8, 6, 0, 0, 0];

/** PNG's rows: each is a filter byte, which stays 0, and then straight RGBA. */
function straightRows(bgra: Uint8Array, [width, height]: Pair, hasAlpha: boolean): Uint8Array {
  const rows = new Uint8ClampedArray((width * 4 + 1) * height);
  for (let y = 0, from = 0, to = 1; y < height; y++, to++) {
    for (let x = 0; x < width; x++, from += 4, to += 4) {
      const alpha = hasAlpha ? bgra[from + 3]! : 255;
      if (alpha === 0) continue;
      const gain = 255 / alpha;
      rows[to] = bgra[from + 2]! * gain;
      rows[to + 1] = bgra[from + 1]! * gain;
      rows[to + 2] = bgra[from]! * gain;
      rows[to + 3] = alpha;
    }
  }
  return new Uint8Array(rows.buffer);
}

/** Makes a PNG of premultiplied BGRA pixels. Leaving it uncompressed is several times quicker. */
export function encodePng(bgra: Uint8Array, size: Pair, hasAlpha: boolean, compress: boolean): Uint8Array {
  const header = Uint8Array.of(...new Uint8Array(8), ...RGBA_FORMAT);
  size.forEach((length, axis) => viewOf(header).setUint32(axis * 4, length));
  const chunks = Object.entries({
    IHDR: header,
    IDAT: zlibSync(straightRows(bgra, size, hasAlpha), { level: compress ? 3 : 0 }),
    IEND: new Uint8Array(),
  });

  const png = new Uint8Array(chunks.reduce((sum, [, data]) => sum + data.length + CHUNK_FRAME, SIGNATURE.length));
  const view = viewOf(png);
  png.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [name, data] of chunks) {
    const end = at + 8 + data.length;
    view.setUint32(at, data.length);
    png.set(new TextEncoder().encode(name), at + 4);
    png.set(data, at + 8);
    view.setUint32(end, crc32(png.subarray(at + 4, end)));
    at = end + 4;
  }
  return png;
}
