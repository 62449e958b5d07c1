import type { Sides } from '@elementary-dom/model';
import { type Bitmap, type Context, createCanvas } from './canvas.ts';
import { drawScaled, type Span } from './scale.ts';

/**
 * This describes how a picture covers a part. Lengths are the part's pixels, but for `border`, which counts the
 * picture's.
 */
export interface Covering {
  /** This is the x, y, width and height of one tile. It repeats both ways. */
  fill: [number, number, number, number];
  border: Sides;
  borderScale: number;
  hollow: boolean;
  smooth: boolean;
}

/** Cuts one axis of a tile into its start border, middle and end border. */
function slices(length: number, start: number, end: number, scale: number, tile: number, zoom: number): Span[] {
  if (start + end > length) [start, end] = shareOut(length, start, end);
  // The middle keeps at least one pixel to stretch.
  if (start + end === length) [start, end] = start < end ? [start, end - 1] : [start - 1, end];
  let [head, tail] = [Math.trunc(start * scale), Math.trunc(end * scale)];
  if (head + tail > tile) {
    // Borders that do not fit are cropped, not squeezed.
    const [croppedHead, croppedTail] = shareOut(tile, head, tail);
    start = head && Math.trunc((start * croppedHead) / head);
    end = tail && Math.trunc((end * croppedTail) / tail);
    [head, tail] = [croppedHead, croppedTail];
  }
  const [first, second, last] = [Math.round(head * zoom), Math.round((tile - tail) * zoom), Math.round(tile * zoom)];
  return [
    [0, start, 0, first],
    [start, length - start - end, first, second - first],
    [length - end, end, second, last - second],
  ];
}

function shareOut(room: number, first: number, second: number): [number, number] {
  const share = Math.trunc((first * room) / (first + second));
  return [share, room - share];
}

/** Gives where the one or two tiles start that show between 0 and `extent`, which is at most a tile. */
function tileStarts(origin: number, tile: number, extent: number): number[] {
  const start = ((origin % tile) - tile) % tile;
  return start + tile < extent ? [start, start + tile] : [start];
}

const shifted = ([from, length, to, toLength]: Span, by: number): Span => [from, length, to + by, toLength];

/** Covers a blank canvas with `source`. The canvas has `zoomX` by `zoomY` pixels for each of the part's. */
export function cover(context: Context, source: Bitmap, covering: Covering, zoomX: number, zoomY: number): void {
  const { fill, border, borderScale, hollow, smooth } = covering;
  const { width, height } = context.canvas;
  const [tileWidth, tileHeight] = [Math.round(fill[2] * zoomX), Math.round(fill[3] * zoomY)];
  if (!(tileWidth > 0 && tileHeight > 0 && source.width && source.height)) return;
  const columns = slices(source.width, border[0], border[1], borderScale, fill[2], zoomX);
  const rows = slices(source.height, border[2], border[3], borderScale, fill[3], zoomY);
  const repeats = tileWidth < width || tileHeight < height;
  const cell = repeats ? createCanvas(Math.min(tileWidth, width), Math.min(tileHeight, height)) : context;
  for (const left of tileStarts(Math.round(fill[0] * zoomX), tileWidth, cell.canvas.width)) {
    for (const top of tileStarts(Math.round(fill[1] * zoomY), tileHeight, cell.canvas.height)) {
      for (const column of columns) {
        for (const row of rows) {
          if (hollow && column === columns[1] && row === rows[1]) continue;
          drawScaled(cell, source, shifted(column, left), shifted(row, top), smooth);
        }
      }
    }
  }
  if (!repeats) return;
  context.fillStyle = context.createPattern(cell.canvas, 'repeat')!;
  context.fillRect(0, 0, width, height);
}
