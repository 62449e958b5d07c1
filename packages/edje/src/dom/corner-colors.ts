import type { Color } from '@elementary-dom/model';
import { cssColor } from './color.ts';
import { createCanvas } from './image/canvas.ts';

/** Too close to tell apart. */
const SLACK = 2;

export const isUniform = (colors: Color[]): boolean =>
  colors.every((color) => color.every((channel, index) => Math.abs(channel - colors[0]![index]!) <= SLACK));

/** Four pixels, given clockwise from the top left. Stretched smoothly, they shade a box from corner to corner. */
export function cornerColors(colors: Color[]): HTMLCanvasElement {
  const context = createCanvas(2, 2);
  colors.forEach((color, corner) => {
    context.fillStyle = cssColor(color);
    context.fillRect(corner % 3 ? 1 : 0, corner >> 1, 1, 1);
  });
  return context.canvas;
}
