import type { Pair } from '@elementary-dom/model';
import { pixelsInSvg, rasterOf } from '@elementary-dom/model/validate';
import { headOf } from './media-type.ts';
import { readSvg } from './svg.ts';

export interface InspectedImage {
  type: string;
  size: Pair;
  /** These are the bytes to store. */
  bytes: Uint8Array;
  /** The browser will decode this many pixels. */
  pixels: number;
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

/** Describes an image. It gives the name of its format if only native EFL reads that, and undefined if it is no image. */
export function inspectImage(bytes: Uint8Array): InspectedImage | string | undefined {
  const raster = rasterOf(bytes);
  if (raster) return { ...raster, bytes, pixels: raster.size[0] * raster.size[1] };
  const head = headOf(bytes, 8);
  const nativeOnly = NATIVE_ONLY.find(([, marks]) => marks.some((mark) => head.startsWith(mark)));
  if (nativeOnly) return nativeOnly[0];
  const svg = readSvg(bytes);
  return svg && { ...svg, type: 'image/svg+xml', pixels: pixelsInSvg(svg.bytes) };
}
