import type { Image, ImageSet, ImageSetEntry } from '@elementary-dom/model';
import { encodePng } from '../bytes/png.ts';
import { hasMark, viewOf } from '../bytes/view.ts';
import type { EetFile } from '../eet/eet-file.ts';
import type { Struct } from '../eet/struct.ts';
import { corrupt, within } from '../errors.ts';
import { lazily, mapLazily } from '../lazy.ts';
import { checkedSize, lazyImage, rasterSize, type Picture } from '../picture.ts';
import { headerTable, int, real, sides, wh } from './fields.ts';

export const LOSSLESS_MARK = '\xed\xfe\x1d\xac';
export const LOSSLESS_HEADER_BYTES = 32;
export const JPEG_WITH_ALPHA_MARK = '\x0d\xf0\xef\xbe';
export const JPEG_WITH_ALPHA_HEADER_BYTES = 12;
const ETC_MARK = 'TGV1';

const jpegPicture = (bytes: Uint8Array): Picture => ({ size: rasterSize(bytes), asset: { type: 'image/jpeg', bytes } });

function jpegWithAlphaPicture(bytes: Uint8Array): Picture {
  const view = viewOf(bytes);
  const colorEnd = JPEG_WITH_ALPHA_HEADER_BYTES + view.getUint32(4, true);
  const alpha = jpegPicture(bytes.subarray(colorEnd, colorEnd + view.getUint32(8, true)));
  return { ...jpegPicture(bytes.subarray(JPEG_WITH_ALPHA_HEADER_BYTES, colorEnd)), alpha: alpha.asset };
}

function losslessPicture(eet: EetFile, entry: string, bytes: Uint8Array, compress: boolean): Picture {
  const word = (index: number): number => viewOf(bytes).getUint32(index * 4, true);
  const [size, hasAlpha, method] = [checkedSize(word(1), word(2)), word(3) !== 0, word(4)];
  const [stored, length] = [bytes.subarray(LOSSLESS_HEADER_BYTES), size[0] * size[1] * 4];
  if (method === 0 && stored.length < length) throw corrupt('the image is cut off');
  const pixels = (): Uint8Array => (method === 0 ? stored : eet.unpack(`${entry}'s pixels`, stored, method, length));
  const png = (): Uint8Array => within(entry, () => encodePng(pixels(), size, hasAlpha, compress));
  return { size, asset: lazily({ type: 'image/png' }, { bytes: png }) };
}

/** Reads only the header. */
function readPicture(eet: EetFile, entry: string, compress: boolean): Picture {
  if (!eet.has(entry)) return { size: [0, 0], missing: 'it is a file outside the theme' };
  const bytes = eet.read(entry);
  if (bytes.length < LOSSLESS_HEADER_BYTES) throw corrupt('the image is cut off');
  if (hasMark(bytes, LOSSLESS_MARK)) return losslessPicture(eet, entry, bytes, compress);
  if (hasMark(bytes, JPEG_WITH_ALPHA_MARK)) return jpegWithAlphaPicture(bytes);
  if (!hasMark(bytes, ETC_MARK)) return jpegPicture(bytes);
  const size = checkedSize(viewOf(bytes).getUint32(8), viewOf(bytes).getUint32(12));
  return { size, missing: 'ETC images are not supported' };
}

export const imageEntry = (index: number): string => `edje/images/${index}`;

export const isExternalImage = (eet: EetFile, entries: Struct[], index: number): boolean =>
  !!entries[index]?.string('entry') && !eet.has(imageEntry(index));

export const readImages = (eet: EetFile, entries: Struct[], compress: boolean): Image[] =>
  mapLazily(entries, (entry, index) =>
    lazyImage(entry.string('entry'), () => readPicture(eet, imageEntry(index), compress)),
  );

const SET_ENTRY = headerTable<ImageSetEntry>({
  image: int('id'),
  min: wh(int, 'min.'),
  // EFL passes over a picture that is smaller than the part, which comes to the same as a lower maximum.
  max(struct) {
    const [width, height] =
      struct.int('w') > 0 && struct.int('h') > 0 ? [struct.int('w'), struct.int('h')] : [Infinity, Infinity];
    return [Math.min(struct.int('max.w'), width), Math.min(struct.int('max.h'), height)];
  },
  border: sides('border.'),
  borderScaleBy: real('border.scale_by'),
});

export function readImageSets(directory: Struct, imageCount: number): ImageSet[] {
  const sets = directory.array('sets', (set) => set);
  return mapLazily(sets, (set) => ({
    name: set.string('name'),
    entries: set
      .list('entries', (item) => SET_ENTRY(item))
      .map((entry) => (entry.image < 0 ? { ...entry, image: -1 - entry.image } : entry))
      .filter(({ image }) => image < imageCount),
  }));
}
