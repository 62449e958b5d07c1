import type { Color, Image, Sides } from '@elementary-dom/model';
import type { LivePart } from '../../core/live-part.ts';
import type { Size } from '../../util/geometry.ts';
import type { Bitmap, Context } from './canvas.ts';
import { cover, type Covering } from './cover.ts';
import { isVector, rasterize } from './decode.ts';
import { tinted } from './tint.ts';

/** A larger part gets fewer pixels than the screen has, since a browser refuses a canvas that is too big. */
const LONGEST_SIDE = 8192;
const MOST_PIXELS = 4096 * 4096;

/** This describes all that decides a part's pixels, but for its colour. */
export interface Picture extends Covering, Size {
  image: Image;
  /** This tells whether it keeps its shape in the middle of the part, as a VECTOR does. */
  isContained: boolean;
  /** The key is equal for pictures that look the same. */
  key: string;
}

export function pictureOf({ solved, state, instance, model }: LivePart): Picture | undefined {
  const { index, borderScale } = solved.image!;
  // Evas maps an IMAGE's bare picture, with no border or fill.
  const isBare = solved.map && model.type === 'IMAGE';
  const border: Sides = isBare ? [0, 0, 0, 0] : solved.image!.border;
  const { width, height } = solved;
  const tile = (!isBare && solved.fill) || { x: 0, y: 0, width, height };
  const image = instance.file.images[index];
  if (!image || width <= 0 || height <= 0) return undefined;
  const fill: Covering['fill'] = [tile.x, tile.y, tile.width, tile.height];
  const hollow = !isBare && state.image.middle === 'none';
  const { smooth } = state.fill;
  const key = `${[index, width, height, fill, border, borderScale, hollow, smooth, devicePixelRatio]}`;
  return { image, width, height, fill, border, borderScale, hollow, smooth, isContained: !solved.fill, key };
}

/** Gives the whole pixels that stand for a size on this screen. */
function pixelsFor(width: number, height: number): [number, number] {
  const zoom = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
  const side = (length: number): number => Math.min(Math.max(1, Math.round(length * zoom)), LONGEST_SIDE);
  return [side(width), side(height)];
}

/** An SVG is drawn at the size that it shows at. With borders, that is the size at which they are sharp. */
function rasterSize({ image, fill, border, borderScale, isContained }: Picture): [number, number] {
  const [width, height] = image.size;
  if (border.some(Boolean)) return pixelsFor(width * borderScale, height * borderScale);
  const factor = Math.min(fill[2] / width, fill[3] / height);
  return isContained && isFinite(factor) ? pixelsFor(width * factor, height * factor) : pixelsFor(fill[2], fill[3]);
}

/** Sizes a canvas for a picture, and draws that in a colour. */
export function drawPicture(context: Context, picture: Picture, bitmap: Bitmap, [red, green, blue]: Color): void {
  const { canvas } = context;
  const [width, height] = pixelsFor(picture.width, picture.height);
  // Even an equal size would cost a layout.
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  context.clearRect(0, 0, width, height);
  let covering: Covering = picture;
  if (isVector(picture.image)) {
    bitmap = rasterize(bitmap, ...rasterSize(picture));
    const density = bitmap.width / picture.image.size[0] || 1;
    const border = picture.border.map((length) => Math.round(length * density)) as Sides;
    covering = { ...picture, border, borderScale: picture.borderScale / density + 1e-9 };
  }
  const source = tinted(bitmap, red, green, blue);
  if (picture.isContained && isVector(picture.image))
    context.drawImage(source, (width - source.width) >> 1, (height - source.height) >> 1);
  else cover(context, source, covering, width / picture.width, height / picture.height);
}
