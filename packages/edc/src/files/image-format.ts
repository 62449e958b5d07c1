import type { Pair } from '@elementary-dom/model';
import { decodeText } from './decode.ts';
import { headOf } from './media-type.ts';

export interface ImageFormat {
  type: string;
  size: Pair;
}

function jpegSize(view: DataView): Pair {
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (isFrame) return [view.getUint16(at + 7), view.getUint16(at + 5)];
    // Any number of 0xff bytes may pad a marker.
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView, head: string): Pair {
  const bits = (at: number, from: number, count: number): number => (view.getUint32(at, true) >>> from) % 2 ** count;
  if (head.startsWith('VP8X', 12)) return [bits(23, 8, 24) + 1, bits(26, 8, 24) + 1];
  if (head.startsWith('VP8L', 12)) return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}

/** The largest of the sizes that it lists: the others are of tiles and thumbnails. */
function avifSize(view: DataView, head: string): Pair {
  const sizes = Array.from(head.matchAll(/ispe/g), ({ index }): Pair => [
    view.getUint32(index + 8),
    view.getUint32(index + 12),
  ]);
  return sizes.reduce((best, size) => (size[0] * size[1] > best[0] * best[1] ? size : best), [0, 0]);
}

const UNITS = new Map(Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 }));

/** As a browser sizes it: by `width` and `height`, with `viewBox` for whichever is left out. */
function svgSize(text: string): Pair | undefined {
  const start = text.search(/<svg[\s>]/);
  if (start < 0) return undefined;
  const tag = text.slice(start, text.indexOf('>', start) + 1);
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']{0,200})`).exec(tag)?.[1]?.trim() ?? '';
  const length = (name: string): number =>
    parseFloat(attribute(name)) * (UNITS.get(/[a-z%]*$/.exec(attribute(name))![0]) ?? 0) || 0;
  const [, , boxWidth, boxHeight] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const ratio = boxWidth! / boxHeight!;
  const width = length('width') || length('height') * ratio || boxWidth || 300;
  const height = length('height') || width / ratio || 150;
  return [Math.max(1, Math.round(width)), Math.max(1, Math.round(height))];
}

function readFormat(bytes: Uint8Array): [string, Pair | undefined] {
  const head = headOf(bytes, 4096);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (head.startsWith('\x89PNG')) return ['png', [view.getUint32(16), view.getUint32(20)]];
  if (head.startsWith('\xff\xd8')) return ['jpeg', jpegSize(view)];
  if (head.startsWith('GIF8')) return ['gif', [view.getUint16(6, true), view.getUint16(8, true)]];
  if (head.startsWith('WEBP', 8)) return ['webp', webpSize(view, head)];
  if (/^.{4}ftyp.{0,40}avi[fs]/s.test(head)) return ['avif', avifSize(view, head)];
  if (head.startsWith('BM')) return ['bmp', [view.getInt32(18, true), Math.abs(view.getInt32(22, true))]];
  return ['svg+xml', svgSize(decodeText(bytes.subarray(0, 65536)))];
}

/** Formats that native EFL reads and browsers do not, by how their files start. */
const NATIVE_ONLY = Object.entries({
  'an XPM image': ['/* XPM'],
  'a TIFF image': ['II*\0', 'MM\0*'],
  'a Photoshop image': ['8BPS'],
  'an ETC image': ['TGV1'],
  'a DDS image': ['DDS '],
  'a PNM image': ['P1', 'P2', 'P3', 'P4', 'P5', 'P6'],
  'a compressed SVG': ['\x1f\x8b'],
  'a Lottie animation': ['{'],
  'a TGA image': ['\0\0\x02', '\0\0\x0a', '\0\0\x03', '\0\x01\x01'],
});

/** An image's media type and size; or what it is, if only native EFL reads it; or undefined if it is no image. */
export function inspectImage(bytes: Uint8Array): ImageFormat | string | undefined {
  const head = headOf(bytes, 8);
  const foreign = NATIVE_ONLY.find(([, marks]) => marks.some((mark) => head.startsWith(mark)));
  if (foreign) return foreign[0];
  try {
    const [subtype, size] = readFormat(bytes);
    return size?.every((side) => side > 0 && side < Infinity) ? { type: `image/${subtype}`, size } : undefined;
  } catch (error) {
    // A header that is cut short.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
