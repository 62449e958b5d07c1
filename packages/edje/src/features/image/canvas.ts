import { waitFor } from '../../dom/loading.ts';

export type Context = CanvasRenderingContext2D;

/** A bitmap is decoded pixels that a canvas can draw. */
export type Bitmap = HTMLCanvasElement | ImageBitmap | HTMLImageElement;

/** Keeps a canvas off the GPU, where each of a page's thousands would be a layer of its own. */
export const contextOf = (canvas: HTMLCanvasElement): Context => canvas.getContext('2d', { willReadFrequently: true })!;

/** Gives a blank canvas outside the document. */
export function createCanvas(width: number, height: number): Context {
  return contextOf(Object.assign(document.createElement('canvas'), { width, height }));
}

export function copyOf(source: Bitmap): Context {
  const context = createCanvas(source.width, source.height);
  context.drawImage(source, 0, 0);
  return context;
}

/** Gives a canvas's pixels as a URL for CSS or SVG to show. Unlike a blob URL, it needs no releasing. */
export function urlOf({ canvas }: Context): string {
  const src = canvas.toDataURL();
  waitFor(
    Object.assign(new Image(), { src })
      .decode()
      .catch(() => {}),
  );
  return src;
}
