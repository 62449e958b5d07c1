import type { Placement } from '../core/layout.ts';
import type { Axis } from '../util/numbers.ts';

/** Changes a placement's length, keeping it aligned within what it was. */
export function setLength(placement: Placement, axis: Axis, length: number): void {
  placement.start[axis] += (placement.length[axis] - length) * placement.align[axis];
  placement.length[axis] = length;
}
