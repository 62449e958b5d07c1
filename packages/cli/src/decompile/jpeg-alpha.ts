import { createRequire } from 'node:module';
import { encodePng } from '@elementary-dom/archive/bytes/png';
import { EdjeLoadError, MAX_IMAGE_PIXELS } from '@elementary-dom/model';

interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

function decodeJpeg(bytes: Uint8Array): Pixels {
  // Required here, so that no other command pays for loading it.
  const jpeg = createRequire(import.meta.url)('jpeg-js') as { decode(bytes: Uint8Array, options: object): Pixels };
  try {
    return jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: MAX_IMAGE_PIXELS / 1e6 });
  } catch (cause) {
    throw new EdjeLoadError('CORRUPT_FILE', `a JPEG cannot be decoded: ${(cause as Error).message}`, { cause });
  }
}

/** An .edj keeps a lossy image with transparency as two JPEGs. This makes one PNG of them. */
export function mergeJpegs(color: Uint8Array, alpha: Uint8Array): Uint8Array {
  const [{ width, height, data }, mask] = [decodeJpeg(color), decodeJpeg(alpha)];
  if (mask.width !== width || mask.height !== height) {
    throw new EdjeLoadError('CORRUPT_FILE', 'the image and its alpha differ in size');
  }
  for (let at = 0; at < data.length; at += 4) data.set([data[at + 2]!, data[at + 1]!, data[at]!, mask.data[at]!], at);
  return encodePng(data, [width, height], true, true);
}
