import { createRequire } from 'node:module';
import type { Pixels } from '@elementary-dom/archive/write-edj';
import { EdjeLoadError, MAX_IMAGE_PIXELS } from '@elementary-dom/model';

interface Decoded {
  width: number;
  height: number;
  data: Uint8Array;
}
type Decode = (bytes: Uint8Array, options: object) => Decoded;

// The libraries are required on first use, so that no other command pays for loading them.
const loadPngjs = (): unknown => createRequire(import.meta.url)('pngjs');
const loadJpegJs = (): unknown => createRequire(import.meta.url)('jpeg-js');

/** The last chunk's name, and the checksum after it. */
const PNG_END = Buffer.from('IEND\xae\x42\x60\x82', 'latin1');

function decodePng(bytes: Uint8Array): Decoded {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Some editors append data of their own, which pngjs refuses and other readers ignore.
  const end = file.indexOf(PNG_END);
  const { PNG } = loadPngjs() as { PNG: { sync: { read: Decode } } };
  return PNG.sync.read(end < 0 ? file : file.subarray(0, end + PNG_END.length), { checkCRC: false });
}

const decodeJpeg = (bytes: Uint8Array): Decoded =>
  (loadJpegJs() as { decode: Decode }).decode(bytes, { useTArray: true, maxResolutionInMP: MAX_IMAGE_PIXELS / 1e6 });

const DECODERS = new Map([
  ['image/png', { format: 'PNG', decode: decodePng }],
  ['image/jpeg', { format: 'JPEG', decode: decodeJpeg }],
]);

/** The pixels of a PNG or JPEG, and undefined for any other media type. */
export function decodeImage(type: string, bytes: Uint8Array): Pixels | undefined {
  const decoder = DECODERS.get(type);
  if (!decoder) return undefined;
  try {
    const { width, height, data } = decoder.decode(bytes);
    return { size: [width, height], rgba: data };
  } catch (cause) {
    const message = `a ${decoder.format} cannot be decoded: ${(cause as Error).message}`;
    throw new EdjeLoadError('CORRUPT_FILE', message, { cause });
  }
}
