import type { Pair, TextDescription } from '@elementary-dom/model';

interface Size {
  width: number;
  height: number;
}

/** Gives the size of a part's text when it is set in a box. With no box, the text is neither wrapped nor cut. */
export type SizeIn = (width?: number, height?: number) => Size;

/** These are a part's least and greatest size. A greatest size of -1 is no bound. */
export interface Bounds {
  min: Pair;
  max: Pair;
}

/** This is a box so high that no ellipsis appears. */
const TALL = 214_748;

/** Text with no width to wrap in gives its unwrapped height. */
const sizeInColumn = (sizeIn: SizeIn, width: number, height: number): Size =>
  width > 0 ? sizeIn(width, height) : { width: 0, height: sizeIn().height };

function sizeForMin(text: TextDescription, [width, height]: Pair, { min, max }: Bounds, sizeIn: SizeIn): Size {
  const widest = text.max[0] || max[0] < 0 ? Infinity : max[0];
  if (!text.min[0])
    return sizeInColumn(
      sizeIn,
      Math.min(widest, Math.max(width, min[0])),
      text.max[1] ? TALL : Math.max(height, max[1]),
    );
  if (text.min[1] && widest < Infinity) {
    const column = Math.max(widest, min[0]);
    const size = sizeIn(column, text.max[1] || max[1] < 0 ? TALL : max[1]);
    return column > 0 ? size : { width: size.width, height: sizeIn().height };
  }
  return { width: Math.min(widest, sizeIn().width), height: sizeIn().height };
}

function sizeForMax(
  text: TextDescription,
  [width, height]: Pair,
  { min, max }: Bounds,
  least: Pair,
  sizeIn: SizeIn,
): Size {
  if (text.max[0] && text.min[0]) return sizeIn();
  if (text.max[1] && text.min[1]) return { width: least[0], height: least[1] };
  const column = Math.max(width, min[0], least[0]);
  if (!text.max[0])
    return sizeInColumn(sizeIn, max[0] < 0 ? column : Math.min(column, max[0]), Math.max(height, least[1]));
  const size = sizeIn(column, Math.max(height, least[1]));
  return column > 0 ? size : { width: size.width, height: sizeIn().height };
}

/**
 * Applies `text.min` and `text.max` to a part's bounds. `box` is the size that its relations ask for. Files from before
 * EFL 1.19 (`isLegacy`) wrap their text in that box, whatever the part's own bounds are.
 */
export function boundByText(text: TextDescription, box: Pair, bounds: Bounds, sizeIn: SizeIn, isLegacy: boolean): void {
  const { min, max } = bounds;
  const least: Pair = [min[0], min[1]];
  if (text.min.includes(true)) {
    const size = isLegacy ? (text.min[0] ? sizeIn() : sizeIn(...box)) : sizeForMin(text, box, bounds, sizeIn);
    for (const [axis, length] of [size.width, size.height].entries()) {
      least[axis] = Math.max(least[axis]!, length);
      if (text.min[axis]) min[axis] = least[axis]!;
    }
  }
  if (text.max.includes(true)) {
    const size = isLegacy ? (text.max[0] ? sizeIn() : sizeIn(...box)) : sizeForMax(text, box, bounds, least, sizeIn);
    for (const [axis, length] of [size.width, size.height].entries())
      if (text.max[axis]) max[axis] = Math.max(max[axis]!, min[axis]!, length);
  }
}
