import type { LivePart } from '../../core/live-part.ts';
import { WHITE } from '../../dom/color.ts';
import { waitFor } from '../../dom/loading.ts';
import { px, type Style } from '../../dom/styled-element.ts';
import type { Rect } from '../../util/geometry.ts';
import { createCanvas, urlOf, type Context } from './canvas.ts';
import { decode } from './decode.ts';
import { drawPicture, pictureOf } from './picture.ts';

/** A shape is a part's picture, drawn off the screen so that its alpha can be used. */
interface Shape {
  key: string;
  context: Context;
  url?: string;
}

const shapes = new WeakMap<LivePart, Shape>();

/** Gives a part's shape. While its picture is being decoded, the last shape stands in. */
function shapeOf(part: LivePart): Shape | undefined {
  const picture = pictureOf(part);
  const last = shapes.get(part);
  if (!picture || last?.key === picture.key) return picture && last;
  const { isDone, done, bitmap } = decode(picture.image);
  if (!isDone) waitFor(done.then(() => part.instance.relayout()));
  if (!bitmap) return last;
  const shape = { key: picture.key, context: last?.context ?? createCanvas(1, 1) };
  drawPicture(shape.context, picture, bitmap, WHITE);
  shapes.set(part, shape);
  return shape;
}

/** Masks an element at `area` by the picture of an IMAGE part. */
export function applyMask(mask: LivePart, area: Rect, style: Style): void {
  const shape = shapeOf(mask);
  const { x, y, width, height } = mask.solved;
  const image = shape ? `url(${(shape.url ??= urlOf(shape.context))})` : 'linear-gradient(#0000 0 0)';
  const own = style['mask-image'];
  style['mask-image'] = undefined;
  style.mask = `${image} ${px(x - area.x)} ${px(y - area.y)}/${px(width)} ${px(height)} no-repeat${own ? ` intersect,${own}` : ''}`;
}

/** Answers for `precise_is_inside`. With no DOM, or no pixels yet, the whole box counts as opaque. */
export function isOpaqueAt(part: LivePart, x: number, y: number): boolean {
  const context = part.model.type === 'IMAGE' && part.instance.root.view && shapeOf(part)?.context;
  if (!context) return true;
  const { solved } = part;
  const column = ((x - solved.x + 0.5) * context.canvas.width) / solved.width;
  const row = ((y - solved.y + 0.5) * context.canvas.height) / solved.height;
  return context.getImageData(column, row, 1, 1).data[3]! > 0;
}
