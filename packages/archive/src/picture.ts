import { EdjeLoadError, MAX_IMAGE_PIXELS, type Image, type Pair } from '@elementary-dom/model';
import { rasterOf } from '@elementary-dom/model/validate';
import { corrupt, overLimit } from './errors.ts';
import { lazily, once } from './lazy.ts';

export type Picture = Omit<Image, 'name'>;

export function checkedSize(width: number, height: number): Pair {
  if (width === 0 || height === 0) throw corrupt('the image has no size');
  if (width * height > MAX_IMAGE_PIXELS) throw overLimit('pixels in the image', width * height, MAX_IMAGE_PIXELS);
  return [width, height];
}

/** What a browser will decode these bytes to, whatever the theme says of them. */
export function rasterSize(bytes: Uint8Array): Pair {
  const raster = rasterOf(bytes);
  if (!raster) throw corrupt('the image is damaged');
  return checkedSize(...raster.size);
}

/** One bad image leaves the rest of a theme of use, so it is `missing` and no error. */
export function lazyImage(name: string, read: () => Picture, knownSize?: Pair): Image {
  const picture = once((): Picture => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof EdjeLoadError)) throw error;
      return { size: [0, 0], missing: error.message };
    }
  });
  return lazily(
    { name },
    {
      size: () => knownSize ?? picture().size,
      asset: () => picture().asset,
      alpha: () => picture().alpha,
      missing: () => picture().missing,
    },
  );
}
