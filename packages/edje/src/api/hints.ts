import type { AspectMode, Pair } from '@elementary-dom/model';
import { createContent, type Content } from '../core/content.ts';
import type { Point, Size } from '../util/geometry.ts';

/**
 * This describes how an element wants to be laid out. With no `min`, it is measured, and again whenever its size
 * changes.
 */
export interface SizeHints {
  min?: Size;
  max?: Size;
  aspect?: Size;
  aspectMode?: AspectMode;
  /** In a BOX or TABLE, this runs from 0 to 1, and -1 fills the cell. */
  align?: Point;
  /** In a BOX or TABLE, this is the element's share of the spare room. */
  weight?: Point;
  padding?: { left?: number; right?: number; top?: number; bottom?: number };
}

export interface TableCell {
  column: number;
  row: number;
  columnSpan?: number;
  rowSpan?: number;
}

/** Checks two numbers that the page gave. */
export function finitePair(what: string, first: number, second: number): Pair {
  if (Number.isFinite(first) && Number.isFinite(second)) return [first, second];
  throw new TypeError(`${what} takes two finite numbers, not ${first} and ${second}.`);
}

export const toSize = ([width, height]: Pair): Size => ({ width, height });
export const toPoint = ([x, y]: Pair): Point => ({ x, y });
export const fromSize = (what: string, { width, height }: Size): Pair => finitePair(what, width, height);
export const fromPoint = (what: string, { x, y }: Point): Pair => finitePair(what, x, y);

export function contentOf(element: Element, hints: SizeHints = {}): Content {
  const content = createContent({ element, measured: !hints.min });
  for (const key of ['min', 'max', 'aspect'] as const) if (hints[key]) content[key] = fromSize(key, hints[key]);
  for (const key of ['align', 'weight'] as const) if (hints[key]) content[key] = fromPoint(key, hints[key]);
  content.aspectMode = hints.aspectMode ?? (hints.aspect ? 'both' : 'none');
  const { left = 0, right = 0, top = 0, bottom = 0 } = hints.padding ?? {};
  content.padding = [left, right, top, bottom];
  return content;
}
