import { type Bitmap, copyOf } from './canvas.ts';

/** Drawing a picture over itself this often takes every alpha that matters to 1. */
const DOUBLINGS = 7;
const KEPT_TINTS = 4;

/** Gives the same colours with no transparency, because the multiply blend is only exact on an opaque backdrop. */
function opaque(source: Bitmap): HTMLCanvasElement {
  const context = copyOf(source);
  for (let i = 0; i < DOUBLINGS; i++) context.drawImage(context.canvas, 0, 0);
  return context.canvas;
}

function multiplied(source: Bitmap, solid: Bitmap, color: string): HTMLCanvasElement {
  const context = copyOf(solid);
  context.globalCompositeOperation = 'multiply';
  context.fillStyle = color;
  context.fillRect(0, 0, source.width, source.height);
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(source, 0, 0);
  return context.canvas;
}

const tints = new WeakMap<Bitmap, { solid: HTMLCanvasElement; recent: Map<string, Bitmap> }>();

/** Multiplies a picture by a colour. Equal widgets share the result. */
export function tinted(source: Bitmap, red: number, green: number, blue: number): Bitmap {
  if (red + green + blue === 3 * 255) return source;
  let entry = tints.get(source);
  if (!entry) tints.set(source, (entry = { solid: opaque(source), recent: new Map() }));
  const { solid, recent } = entry;
  const color = `rgb(${red} ${green} ${blue})`;
  const result = recent.get(color) ?? multiplied(source, solid, color);
  recent.delete(color);
  recent.set(color, result);
  if (recent.size > KEPT_TINTS) recent.delete(recent.keys().next().value!);
  return result;
}
