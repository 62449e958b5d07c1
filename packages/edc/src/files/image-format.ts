import type { Pair } from '@elementary-dom/model';
import { rasterOf, type Raster } from '@elementary-dom/model/validate';
import { decodeText } from './decode.ts';
import { headOf } from './media-type.ts';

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
export function inspectImage(bytes: Uint8Array): Raster | string | undefined {
  const head = headOf(bytes, 8);
  const known = rasterOf(bytes) ?? NATIVE_ONLY.find(([, marks]) => marks.some((mark) => head.startsWith(mark)))?.[0];
  if (known) return known;
  const size = svgSize(decodeText(bytes.subarray(0, 65536)));
  return size?.every(Number.isFinite) ? { type: 'image/svg+xml', size } : undefined;
}
