import { toNumber } from './numbers.ts';
import { warnOnce } from './warn.ts';

/** As in EFL, this alignment fills the room. */
export const FILL = -1;

/** Reads "x y", or one value for both, from an attribute. */
export function pairOf(node: object, name: string, fallback: number): [number, number] {
  const text = (node as Partial<Element>).getAttribute?.(name)?.trim();
  if (!text) return [fallback, fallback];
  const values = text.split(/[\s,]+/).map((word) => (word === 'fill' ? FILL : toNumber(word, NaN)));
  if (values.length <= 2 && !values.some(Number.isNaN)) return [values[0]!, values.at(-1)!];
  warnOnce('bad-value', `${name}="${text}" is ignored. It takes one or two numbers.`);
  return [fallback, fallback];
}

/** Three grid tracks, of which the middle one has the alignment. */
function tracksFor(align: number): string {
  const before = Math.min(align, 1);
  return align < 0 ? '0 1fr 0' : `${before}fr auto ${1 - before}fr`;
}

export function alignInside({ style }: HTMLElement, [x, y]: [number, number]): void {
  style.gridTemplate = `${tracksFor(y)} / ${tracksFor(x)}`;
}
