import type { LivePart } from '../core/live-part.ts';
import type { Drag } from '../input/drag.ts';
import { AXES, whole, type Axis, type Frame } from './frame.ts';
import { boxOf, lengthOf, startOf } from './place.ts';

/** Sizes the frame to its share of the track, and moves it along in whole steps. */
function slide(part: LivePart, drag: Drag, frame: Frame, axis: Axis, trackStart: number, trackLength: number): void {
  const { step, count } = part.model.dragable;
  const min = frame.min[axis];
  const max = frame.max[axis];
  const share = drag.size[axis] * trackLength;
  const length = min > 0 && whole(share) < min ? min : max >= 0 && whole(share) > max ? max : share;
  const room = trackLength - whole(length);
  const stride = step[axis] > 0 ? step[axis] : count[axis] > 0 ? Math.max(1, whole(room / count[axis])) : 0;
  // A value that was read off a pixel must come back to that pixel.
  const travelled = whole(drag.resting[axis] * room + 1e-9) + drag.pulled[axis];
  frame.length[axis] = length;
  if (stride) frame.start[axis] = trackStart + whole(travelled / stride) * stride;
}

/** A pressed dragable stays put until it has been pulled out of its threshold part. */
function holdWithinThreshold(part: LivePart, drag: Drag, frame: Frame, axis: Axis): void {
  const threshold = part.instance.parts[part.model.dragable.threshold];
  if (!threshold) return;
  const box = boxOf(threshold);
  const start = whole(frame.start[axis]);
  const end = start + whole(frame.length[axis]);
  drag.held[axis] &&= start > startOf(box, axis) && end < startOf(box, axis) + lengthOf(box, axis);
  if (drag.held[axis]) frame.start[axis] = drag.lastStart[axis];
  else drag.lastStart[axis] = start;
}

/** Moves a dragable's frame to its value, inside the part that confines it. */
export function applyDrag(part: LivePart, drag: Drag, frame: Frame): void {
  const track = part.instance.parts[part.model.dragable.confine];
  for (const axis of AXES) {
    if (!track) {
      frame.start[axis] += drag.resting[axis] + drag.pulled[axis];
      holdWithinThreshold(part, drag, frame, axis);
      continue;
    }
    const start = startOf(boxOf(track), axis);
    const length = lengthOf(boxOf(track), axis);
    slide(part, drag, frame, axis, start, length);
    holdWithinThreshold(part, drag, frame, axis);
    frame.start[axis] = Math.min(Math.max(frame.start[axis], start), start + length - frame.length[axis]);
  }
}
