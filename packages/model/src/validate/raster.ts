import type { Pair } from '../basics.ts';

export interface Raster {
  /** A media type. */
  type: string;
  size: Pair;
}

const HEAD_BYTES = 64;
const AVIF_HEAD_BYTES = 4096;

function jpegSize(view: DataView): Pair {
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (isFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    // Any number of 0xff bytes may pad a marker, and a few markers have no length.
    if (marker === 0xff) at++;
    else at += marker <= 1 || (marker >= 0xd0 && marker <= 0xd9) ? 2 : 2 + view.getUint16(at + 2);
  }
  return [0, 0];
}

function webpSize(view: DataView, head: string): Pair {
  const bits = (at: number, from: number, count: number): number => (view.getUint32(at, true) >>> from) % 2 ** count;
  if (head.startsWith('VP8X', 12)) return [bits(23, 8, 24) + 1, bits(26, 8, 24) + 1];
  if (head.startsWith('VP8L', 12)) return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}

/** Gives the largest of the sizes that an AVIF lists. The others are of tiles and thumbnails. */
function avifSize(view: DataView, head: string): Pair {
  const sizes = Array.from(head.matchAll(/ispe/g), ({ index }): Pair => [
    view.getUint32(index + 8),
    view.getUint32(index + 12),
  ]);
  return sizes.reduce((best, size) => (size[0] * size[1] > best[0] * best[1] ? size : best), [0, 0]);
}

function readHeader(bytes: Uint8Array): [subtype: string, size: Pair] {
  const textOf = (length: number): string => String.fromCharCode(...bytes.subarray(0, length));
  const head = textOf(HEAD_BYTES);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (head.startsWith('\x89PNG')) return ['png', [view.getUint32(16), view.getUint32(20)]];
  if (head.startsWith('\xff\xd8')) return ['jpeg', jpegSize(view)];
  if (head.startsWith('GIF8')) return ['gif', [view.getUint16(6, true), view.getUint16(8, true)]];
  if (head.startsWith('WEBP', 8)) return ['webp', webpSize(view, head)];
  if (/^.{4}ftyp.{0,40}avi[fs]/s.test(head)) return ['avif', avifSize(view, textOf(AVIF_HEAD_BYTES))];
  if (head.startsWith('BM')) return ['bmp', [view.getInt32(18, true), Math.abs(view.getInt32(22, true))]];
  return ['', [0, 0]];
}

/**
 * The type and size that an image's own header states. It is undefined unless the image is in a pixel format that
 * browsers read.
 */
export function rasterOf(bytes: Uint8Array): Raster | undefined {
  try {
    const [subtype, size] = readHeader(bytes);
    return size.every((side) => side > 0) ? { type: `image/${subtype}`, size } : undefined;
  } catch (error) {
    // The header is cut short.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
