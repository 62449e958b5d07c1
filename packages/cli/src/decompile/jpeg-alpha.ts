import { encodePng } from '@elementary-dom/archive/bytes/png';
import { EdjeLoadError } from '@elementary-dom/model';
import { decodeImage } from '../decode-image.ts';

/** An .edj keeps a lossy image with transparency as two JPEGs. This makes one PNG of them. */
export function mergeJpegs(color: Uint8Array, alpha: Uint8Array): Uint8Array {
  const [{ size, rgba }, mask] = [decodeImage('image/jpeg', color)!, decodeImage('image/jpeg', alpha)!];
  if (mask.size.some((side, axis) => side !== size[axis])) {
    throw new EdjeLoadError('CORRUPT_FILE', 'the image and its alpha differ in size');
  }
  for (let at = 0; at < rgba.length; at += 4) rgba.set([rgba[at + 2]!, rgba[at + 1]!, rgba[at]!, mask.rgba[at]!], at);
  return encodePng(rgba, size, true, true);
}
