import type { AspectPreference, Description } from '@elementary-dom/model';
import { findClass } from '../core/classes.ts';
import type { LivePart } from '../core/live-part.ts';
import { AXES, setLength, whole, type Axis, type Frame } from './frame.ts';

/** A frame with the bounds that a state and the part's guest ask for, and no place yet. */
export function startFrame(part: LivePart, state: Description): Frame {
  const { instance, guest, scale } = part;
  const declared = findClass(instance, 'sizeClasses', state.sizeClass) ?? state;
  const frame: Frame = {
    start: [0, 0],
    length: [0, 0],
    min: [0, 0],
    max: [0, 0],
    aspect: state.aspect,
    aspectPreference: state.aspectPreference,
    align: instance.mirrored ? [1 - state.align[0], state.align[1]] : state.align,
  };
  for (const axis of AXES) {
    let min = whole(declared.min[axis] * scale + 0.5);
    let max = declared.max[axis];
    if (max > 0) max = Math.max(1, whole(max * scale + 0.5));
    if (guest) {
      min = Math.max(min, guest.min[axis]);
      if (guest.max[axis] > 0) max = max > 0 ? Math.min(max, guest.max[axis]) : guest.max[axis];
    }
    if (instance.measuring && state.minMultiplier[axis] !== 1) min = max = whole(min * state.minMultiplier[axis]);
    frame.min[axis] = min;
    frame.max[axis] = max < 0 ? max : Math.max(min, max);
  }
  if (guest && guest.aspect[0] > 0 && guest.aspect[1] > 0) {
    frame.aspect = [guest.aspect[0] / guest.aspect[1], guest.aspect[0] / guest.aspect[1]];
  }
  if (guest && guest.aspectMode !== 'none') {
    frame.aspectPreference = guest.aspectMode === 'neither' ? 'none' : guest.aspectMode;
  }
  return frame;
}

/** Where the frame has an aspect to keep, a bound on one axis implies a tighter one on the other. */
function spreadBound(frame: Frame, bound: 'min' | 'max', preference: AspectPreference): void {
  const bounds = frame[bound];
  const order: Axis[] = preference === 'horizontal' ? [1, 0] : [0, 1];
  for (const axis of order) {
    const other = (1 - axis) as Axis;
    const implied = (frame.length[axis] * bounds[other]) / (frame.length[other] || 99999);
    if (bound === 'min' ? implied >= bounds[axis] : implied <= bounds[axis]) {
      bounds[axis] = whole(implied);
      return;
    }
  }
}

/** Grows the frame to its minimum, then shrinks it to its maximum. */
export function clampFrame(frame: Frame, preference: AspectPreference): void {
  // Dragging goes by the bounds as they were asked for.
  const held: Frame = preference === 'none' ? frame : { ...frame, min: [...frame.min], max: [...frame.max] };
  const { length, min, max } = held;
  if (preference !== 'none') spreadBound(held, 'min', preference);
  for (const axis of AXES) if (min[axis] >= 0 && length[axis] < min[axis]) setLength(held, axis, min[axis]);
  if (preference !== 'none') spreadBound(held, 'max', preference);
  for (const axis of AXES) if (max[axis] >= 0 && length[axis] > max[axis]) setLength(held, axis, max[axis]);
}

/** Rounds the frame's length down to a multiple of the state's step. */
export function snapToStep(frame: Frame, state: Description): void {
  for (const axis of AXES) {
    const step = state.step[axis];
    const length = step > 0 ? whole(whole(frame.length[axis]) / step) * step : Infinity;
    if (length < frame.length[axis]) setLength(frame, axis, length);
  }
}
