import type { Asset, Image, Pair } from '@elementary-dom/model';
import { viewOf } from '../bytes/view.ts';
import { ZLIB_METHOD, type Compress } from '../eet/eet-writer.ts';
import {
  JPEG_WITH_ALPHA_HEADER_BYTES,
  JPEG_WITH_ALPHA_MARK,
  LOSSLESS_HEADER_BYTES,
  LOSSLESS_MARK,
} from '../native/images.ts';

export interface Pixels {
  size: Pair;
  /** Four bytes for each pixel, with colours that are not premultiplied. */
  rgba: Uint8Array;
}

/** Gives undefined for a format that it does not read. */
export type DecodeImage = (type: string, bytes: Uint8Array) => Pixels | undefined;

/** An image as an entry of an .edj. */
export interface StoredPicture {
  bytes: Uint8Array;
  isLossy: boolean;
}

/** A mark and little-endian words, padded to `headerBytes`, and then the pieces. */
function withHeader(mark: string, words: number[], headerBytes: number, ...pieces: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, headerBytes));
  bytes.set(Array.from(mark, (character) => character.charCodeAt(0)));
  words.forEach((word, at) => viewOf(bytes).setUint32(mark.length + at * 4, word, true));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), headerBytes);
  return bytes;
}

/** Rounds as EFL's own loaders do, so that it draws the same pixels from our file as from edje_cc's. */
function losslessPicture({ size, rgba }: Pixels, compress: Compress): Uint8Array {
  const bgra = new Uint8Array(rgba.length);
  let hasAlpha = false;
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3]!;
    hasAlpha ||= alpha < 255;
    bgra[at] = (rgba[at + 2]! * (alpha + 1)) >> 8;
    bgra[at + 1] = (rgba[at + 1]! * (alpha + 1)) >> 8;
    bgra[at + 2] = (rgba[at]! * (alpha + 1)) >> 8;
    bgra[at + 3] = alpha;
  }
  return withHeader(LOSSLESS_MARK, [...size, Number(hasAlpha), ZLIB_METHOD], LOSSLESS_HEADER_BYTES, compress(bgra));
}

/** Adobe's marker is in every CMYK JPEG, which EET cannot decode, and in few others. */
const mayBeCmyk = (jpeg: Uint8Array): boolean =>
  jpeg.some((byte, at) => byte === 0xff && jpeg[at + 1] === 0xee && jpeg[at + 4] === 0x41);

const jpegOf = (asset: Asset | undefined): Uint8Array | undefined =>
  asset?.type === 'image/jpeg' ? asset.bytes : undefined;

/** An .edj holds JPEGs and bare pixels. Gives undefined for an image that is neither and cannot be decoded. */
export function storePicture(
  { asset, alpha }: Image,
  decode: DecodeImage,
  compress: Compress,
): StoredPicture | undefined {
  const [jpeg, mask] = [jpegOf(asset), jpegOf(alpha)];
  if (jpeg && mask) {
    const bytes = withHeader(
      JPEG_WITH_ALPHA_MARK,
      [jpeg.length, mask.length],
      JPEG_WITH_ALPHA_HEADER_BYTES,
      jpeg,
      mask,
    );
    return { bytes, isLossy: true };
  }
  if (jpeg && !mayBeCmyk(jpeg)) return { bytes: jpeg, isLossy: true };
  const pixels = asset?.bytes && decode(asset.type, asset.bytes);
  return pixels && { bytes: losslessPicture(pixels, compress), isLossy: false };
}
