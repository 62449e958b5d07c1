import { MAX_IMAGE_PIXELS, type Asset, type Image } from '@elementary-dom/model';
import { plainImage } from '@elementary-dom/model/formats';
import { invalidateAll } from '../../core/page-settings.ts';
import { retryLater } from '../../dom/retry.ts';
import { warn } from '../../util/report.ts';
import { copyOf, createCanvas, type Bitmap } from './canvas.ts';

/** This is an image on its way to pixels. If it has no `bitmap` once it `isDone`, it cannot be shown. */
export interface Decoding {
  isDone: boolean;
  bitmap?: Bitmap;
  /** Its download failed, and it is time for whatever wanted it to ask again. */
  isDueAgain?: boolean;
  done: Promise<void>;
}

const decodings = new WeakMap<Image, Decoding>();

export const isVector = ({ asset }: Image): boolean => asset?.type === 'image/svg+xml';

async function decodeAsset({ type, url, bytes }: Asset): Promise<Bitmap> {
  // The plugin has already made the image at a URL plain. Both kinds are then decoded with the browser's defaults.
  const blob = url ? undefined : new Blob([plainImage(bytes!) as Uint8Array<ArrayBuffer>], { type });
  if (blob && type !== 'image/svg+xml') return createImageBitmap(blob);
  // As an image, an SVG runs no script and makes no request. A blob URL of it would be a page of this origin.
  const element = Object.assign(new window.Image(), { crossOrigin: 'anonymous' });
  element.src = url ?? (await dataUrlOf(blob!));
  await element.decode();
  return element;
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onloadend = () => (reader.error ? reject(reader.error) : resolve(reader.result as string));
    reader.readAsDataURL(blob);
  });
}

/** Joins premultiplied colours to an alpha channel that is stored as a grey picture. */
function withAlpha(colors: Bitmap, alpha: Bitmap): Bitmap {
  const { width, height } = colors;
  const context = copyOf(colors);
  const pixels = context.getImageData(0, 0, width, height);
  const { data } = pixels;
  const greys = copyOf(alpha).getImageData(0, 0, width, height).data;
  for (let at = 0; at < data.length; at += 4) {
    data[at + 3] = greys[at]!;
    for (let channel = at; channel < at + 3; channel++) data[channel] = (data[channel]! * 255) / greys[at]!;
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

async function decodeImage(image: Image): Promise<Bitmap> {
  if (!image.asset) throw new Error(image.missing);
  const bitmap = await decodeAsset(image.asset);
  if (!isVector(image) && bitmap.width * bitmap.height > MAX_IMAGE_PIXELS)
    throw new Error(`it has over ${MAX_IMAGE_PIXELS} pixels`);
  return image.alpha ? withAlpha(bitmap, await decodeAsset(image.alpha)) : bitmap;
}

export const warnOfImage = ({ name, asset }: Image, cause: string): void =>
  warn('image', `The image "${name}" cannot be shown: ${cause}${asset?.url ? ` (${asset.url})` : ''}`);

function reportFailure(image: Image, error: Error): void {
  const url = image.asset?.url;
  warnOfImage(image, error.message);
  if (!url) return;
  const failed = decodings.get(image)!;
  const forget = (): unknown => decodings.get(image) === failed && decodings.delete(image);
  retryLater(image, forget, () => {
    failed.isDueAgain = true;
    invalidateAll();
  });
}

/** Starts decoding an image, the first time that it is asked for. The pixels live as long as its file. */
export function decode(image: Image): Decoding {
  let decoding = decodings.get(image);
  if (!decoding) {
    const done = decodeImage(image)
      .then((bitmap) => void (decoding!.bitmap = bitmap))
      .catch((error: Error) => reportFailure(image, error))
      .then(() => void (decoding!.isDone = true));
    decodings.set(image, (decoding = { isDone: false, done }));
  }
  return decoding;
}

const rasters = new WeakMap<Bitmap, HTMLCanvasElement>();

/** Turns an SVG into pixels. The last size is kept, because equal widgets ask for it again. */
export function rasterize(vector: Bitmap, width: number, height: number): Bitmap {
  let raster = rasters.get(vector);
  if (raster?.width !== width || raster.height !== height) {
    const context = createCanvas(width, height);
    context.drawImage(vector, 0, 0, width, height);
    rasters.set(vector, (raster = context.canvas));
  }
  return raster;
}
