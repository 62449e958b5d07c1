import type { AspectPreference, Description } from '@elementary-dom/model';
import { findClass } from '../core/classes.ts';
import type { Pass, Placement } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import { AXES, toInt, type Axis } from '../util/numbers.ts';
import { setLength } from './placement.ts';

/** Tells whether a state's `css` block keeps the size of a SWALLOW's content from counting. */
export const isContained = ({ css }: Description, axis: Axis): boolean =>
  css.contain === 'size' || (css.contain === 'inline-size' && axis === 0);

/** Gives a placement with the bounds that a state and the part's content ask for, and no place yet. */
export function startPlacement({ measuring }: Pass, part: LivePart, state: Description): Placement {
  const { instance, content, scale } = part;
  const declared = findClass(instance, 'sizeClasses', state.sizeClass) ?? state;
  const placement: Placement = {
    start: [0, 0],
    length: [0, 0],
    min: [0, 0],
    max: [0, 0],
    aspect: state.aspect,
    aspectPreference: state.aspectPreference,
    align: instance.mirrored ? [1 - state.align[0], state.align[1]] : state.align,
  };
  for (const axis of AXES) {
    let min = toInt(declared.min[axis] * scale + 0.5);
    let max = declared.max[axis];
    if (max > 0) max = Math.max(1, toInt(max * scale + 0.5));
    if (content) {
      if (!isContained(state, axis) && (measuring || !content.scrolls)) min = Math.max(min, content.min[axis]);
      if (content.max[axis] > 0) max = max > 0 ? Math.min(max, content.max[axis]) : content.max[axis];
    }
    if (measuring && state.minMultiplier[axis] !== 1) min = max = toInt(min * state.minMultiplier[axis]);
    placement.min[axis] = min;
    placement.max[axis] = max < 0 ? max : Math.max(min, max);
  }
  if (content && content.aspect[0] > 0 && content.aspect[1] > 0) {
    placement.aspect = [content.aspect[0] / content.aspect[1], content.aspect[0] / content.aspect[1]];
  }
  if (content && content.aspectMode !== 'none') {
    placement.aspectPreference = content.aspectMode === 'neither' ? 'none' : content.aspectMode;
  }
  return placement;
}

/** Where the placement has an aspect to keep, a bound on one axis implies a tighter one on the other. */
function spreadBound(placement: Placement, bound: 'min' | 'max', preference: AspectPreference): void {
  const bounds = placement[bound];
  const order: Axis[] = preference === 'horizontal' ? [1, 0] : [0, 1];
  for (const axis of order) {
    const other = (1 - axis) as Axis;
    const implied = (placement.length[axis] * bounds[other]) / (placement.length[other] || 99999);
    if (bound === 'min' ? implied >= bounds[axis] : implied <= bounds[axis]) {
      bounds[axis] = toInt(implied);
      return;
    }
  }
}

/** Grows the placement to its minimum, then shrinks it to its maximum. */
export function clampPlacement(placement: Placement, preference: AspectPreference): void {
  // Dragging goes by the bounds as they were asked for.
  const held: Placement =
    preference === 'none' ? placement : { ...placement, min: [...placement.min], max: [...placement.max] };
  const { length, min, max } = held;
  if (preference !== 'none') spreadBound(held, 'min', preference);
  for (const axis of AXES) if (min[axis] >= 0 && length[axis] < min[axis]) setLength(held, axis, min[axis]);
  if (preference !== 'none') spreadBound(held, 'max', preference);
  for (const axis of AXES) if (max[axis] >= 0 && length[axis] > max[axis]) setLength(held, axis, max[axis]);
}

/** Rounds the placement's length down to a multiple of the state's step. */
export function snapToStep(placement: Placement, state: Description): void {
  for (const axis of AXES) {
    const step = state.step[axis];
    const length = step > 0 ? toInt(toInt(placement.length[axis]) / step) * step : Infinity;
    if (length < placement.length[axis]) setLength(placement, axis, length);
  }
}
