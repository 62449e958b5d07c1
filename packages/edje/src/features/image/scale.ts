import { type Bitmap, type Context, createCanvas } from './canvas.ts';

/** A span is a run of source pixels along one axis, with the run of target pixels that it covers. */
export type Span = [from: number, length: number, to: number, toLength: number];

function draw(context: Context, source: Bitmap, x: Span, y: Span): void {
  if (x[3] > 0 && y[3] > 0) context.drawImage(source, x[0], y[0], x[1], y[1], x[2], y[2], x[3], y[3]);
}

/** Gives a span whose first target pixel shows source pixel `from`, and each further one the spot `step` pixels on. */
function sampling(from: number, step: number, to: number, toLength: number): Span {
  // A canvas draws nothing from a source with no width.
  const stride = Math.max(step, 0.01 / toLength);
  return [from + 0.5 - stride / 2, stride * toLength, to, toLength];
}

/** Evas puts the first and last pixels on the edges, where browsers inset them. So no neighbour bleeds in, either. */
const edgeToEdge = ([from, length, to, toLength]: Span): Span =>
  sampling(from, toLength > 1 ? (length - 1) / (toLength - 1) : 1, to, toLength);

/** While the other axis shrinks, Evas starts on the edge but keeps the plain ratio, and holds the last pixel. */
function fromFirstEdge(length: number, [, , to, toLength]: Span): Span[] {
  const step = length / toLength;
  const blended = Math.min(Math.floor((length - 1) / step) + 1, toLength);
  return [sampling(0, step, to, blended), sampling(length - 1, 0, to + blended, toLength - blended)];
}

/** Gives the nearest length to `length` that halves evenly down to `target`. */
const halvable = (length: number, target: number): number => target * 2 ** Math.round(Math.log2(length / target));

/** Up to this many pixels, a picture is first enlarged with no smoothing, which keeps fine lines as sharp as Evas does. */
const SMALL_PICTURE = 256 * 256;
const ENLARGEMENT = 4;

function cropped(source: Bitmap, x: Span, y: Span): HTMLCanvasElement {
  const context = createCanvas(x[1], y[1]);
  context.drawImage(source, -x[0], -y[0]);
  return context.canvas;
}

/** Shrinks by averaging areas. Halving is the only reduction that every browser does that way. */
function shrink(source: Bitmap, x: Span, y: Span): HTMLCanvasElement {
  const width = Math.min(x[1], x[3]);
  const height = Math.min(y[1], y[3]);
  let stage = cropped(source, x, y);
  const gain = x[1] * y[1] <= SMALL_PICTURE ? ENLARGEMENT : 1;
  const first = (length: number, target: number): number =>
    length === target ? target : halvable(length * gain, target);
  let [nextWidth, nextHeight] = [first(x[1], width), first(y[1], height)];
  while (stage.width !== width || stage.height !== height) {
    const next = createCanvas(nextWidth, nextHeight);
    next.imageSmoothingEnabled = gain === 1 || (nextWidth <= stage.width && nextHeight <= stage.height);
    next.drawImage(stage, 0, 0, nextWidth, nextHeight);
    stage = next.canvas;
    nextWidth = Math.max(width, nextWidth / 2);
    nextHeight = Math.max(height, nextHeight / 2);
  }
  return stage;
}

/** Draws a piece of `source` at another size, with the filters of Evas's software renderer. */
export function drawScaled(context: Context, source: Bitmap, x: Span, y: Span, smooth: boolean): void {
  if (Math.min(x[1], x[3], y[1], y[3]) <= 0) return;
  context.imageSmoothingEnabled = smooth;
  if (!smooth) return draw(context, source, x, y);
  if (x[3] >= x[1] && y[3] >= y[1]) return draw(context, source, edgeToEdge(x), edgeToEdge(y));
  // Down to half the size on both axes, Evas only blends neighbours.
  const isSlight = [x, y].every(([, length, , toLength]) => toLength < length && toLength >= length >> 1);
  const small = isSlight ? cropped(source, x, y) : shrink(source, x, y);
  for (const column of fromFirstEdge(small.width, x)) {
    for (const row of fromFirstEdge(small.height, y)) draw(context, small, column, row);
  }
}
