import type { Pair } from '@elementary-dom/model';
import type { Solved } from '../../core/solved.ts';
import type { Rect } from '../../util/geometry.ts';
import { mixInt, toInt } from '../../util/numbers.ts';

/**
 * Gives one tile of an IMAGE or PROXY. A `fill` block's shares are of the part, or with `type: TILE` of the picture.
 */
export function fillOf({ description: { fill }, width, height }: Solved, pictureSize: Pair): Rect {
  const basis: Pair = fill.tile ? pictureSize : [width, height];
  const along = (relative: Pair, offset: Pair, axis: 0 | 1): number =>
    offset[axis] + toInt(relative[axis] * basis[axis]);
  return {
    x: along(fill.originRelative, fill.originOffset, 0),
    y: along(fill.originRelative, fill.originOffset, 1),
    width: Math.abs(along(fill.sizeRelative, fill.sizeOffset, 0)),
    height: Math.abs(along(fill.sizeRelative, fill.sizeOffset, 1)),
  };
}

export function blendFill(solved: Solved, from: Solved, to: Solved, position: number): void {
  const mixed = (key: keyof Rect): number => mixInt(from.fill![key], to.fill![key], position);
  solved.fill = { x: mixed('x'), y: mixed('y'), width: mixed('width'), height: mixed('height') };
}
