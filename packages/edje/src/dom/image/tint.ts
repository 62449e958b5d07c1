import type { Color } from '@elementary-dom/model';
import { cornerColors } from '../corner-colors.ts';
import { type Bitmap, type Context, copyOf } from './canvas.ts';

/** Enough for an alpha that matters to reach 1. */
const DOUBLINGS = 7;
const KEPT_TINTS = 4;

/** The same colours with no transparency: the multiply blend is only exact on an opaque backdrop. */
function opaque(source: Bitmap): HTMLCanvasElement {
  const context = copyOf(source);
  for (let i = 0; i < DOUBLINGS; i++) context.drawImage(context.canvas, 0, 0);
  return context.canvas;
}

/** A copy of `source` whose colours are multiplied by the opaque ones that `paint` draws. */
function multiplied(source: Bitmap, paint: (context: Context) => void, solid = opaque(source)): HTMLCanvasElement {
  const context = copyOf(solid);
  context.globalCompositeOperation = 'multiply';
  paint(context);
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(source, 0, 0);
  return context.canvas;
}

/** Multiplies what is on a canvas by a map's four corner colours. */
export function shade(context: Context, corners: Color[]): void {
  const { canvas } = context;
  const stretch = (target: Context, colors: Color[]): void => {
    target.imageSmoothingEnabled = true;
    target.drawImage(cornerColors(colors), 0.5, 0.5, 1, 1, 0, 0, canvas.width, canvas.height);
  };
  const solid = corners.map((color) => color.with(3, 255) as Color);
  const result = multiplied(canvas, (target) => stretch(target, solid));
  context.globalCompositeOperation = 'copy';
  stretch(context, corners);
  context.globalCompositeOperation = 'source-in';
  context.drawImage(result, 0, 0);
  context.globalCompositeOperation = 'source-over';
}

const tints = new WeakMap<Bitmap, { solid: HTMLCanvasElement; recent: Map<string, Bitmap> }>();

/** `source` times a colour. Equal widgets share the result. */
export function tinted(source: Bitmap, red: number, green: number, blue: number): Bitmap {
  if (red + green + blue === 3 * 255) return source;
  let entry = tints.get(source);
  if (!entry) tints.set(source, (entry = { solid: opaque(source), recent: new Map() }));
  const { solid, recent } = entry;
  const color = `rgb(${red} ${green} ${blue})`;
  const fill = (context: Context): void => {
    context.fillStyle = color;
    context.fillRect(0, 0, source.width, source.height);
  };
  const result = recent.get(color) ?? multiplied(source, fill, solid);
  recent.delete(color);
  recent.set(color, result);
  if (recent.size > KEPT_TINTS) recent.delete(recent.keys().next().value!);
  return result;
}
