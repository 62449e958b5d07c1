import type { Pair } from '@elementary-dom/model';
import { isHeldBack, type Drag } from '../core/drag.ts';
import { remember, type Pass, type Placement } from '../core/layout.ts';
import type { LivePart } from '../core/live-part.ts';
import { lengthOf, startOf } from '../util/geometry.ts';
import { AXES, perAxis, toInt, type Axis } from '../util/numbers.ts';
import { boxOf } from './place.ts';

/** Sizes the placement to its share of the track, and moves it along in whole steps. */
function slide(
  part: LivePart,
  drag: Drag,
  placement: Placement,
  axis: Axis,
  trackStart: number,
  trackLength: number,
): void {
  const { step, count } = part.model.dragable;
  const min = placement.min[axis];
  const max = placement.max[axis];
  const share = drag.size[axis] * trackLength;
  const length = min > 0 && toInt(share) < min ? min : max >= 0 && toInt(share) > max ? max : share;
  const room = trackLength - toInt(length);
  const stride = step[axis] > 0 ? step[axis] : count[axis] > 0 ? Math.max(1, toInt(room / count[axis])) : 0;
  // A value that was read off a pixel must come back to that pixel.
  const travelled = toInt(drag.resting[axis] * room + 1e-9) + drag.pulled[axis];
  placement.length[axis] = length;
  // A group that follows the font is laid out as CSS does it, which lets a part lie between two pixels.
  const isSmooth = stride === 1 && part.instance.plan.fontSize > 0;
  if (isSmooth) placement.start[axis] = trackStart + drag.resting[axis] * room + drag.pulled[axis];
  else if (stride) placement.start[axis] = trackStart + toInt(travelled / stride) * stride;
}

/** A pressed dragable stays put until it has been pulled out of its threshold part. */
function holdWithinThreshold(pass: Pass, part: LivePart, placement: Placement, axis: Axis): void {
  const { threshold } = part.model.dragable;
  if (!part.instance.parts[threshold]) return;
  const box = boxOf(pass, threshold);
  const history = pass.histories[part.index];
  const isHeld = perAxis((each) => isHeldBack(part, history, each));
  const waitsAt: Pair = [...(history?.threshold?.start ?? [0, 0])];
  const start = toInt(placement.start[axis]);
  const end = start + toInt(placement.length[axis]);
  isHeld[axis] &&= start > startOf(box, axis) && end < startOf(box, axis) + lengthOf(box, axis);
  if (isHeld[axis]) placement.start[axis] = waitsAt[axis];
  else waitsAt[axis] = start;
  remember(pass, part, { threshold: { press: part.drag!.pressedAt, isHeld, start: waitsAt } });
}

/** Moves a dragable's placement to its value, inside the part that confines it. */
export function applyDrag(pass: Pass, part: LivePart, drag: Drag, placement: Placement): void {
  const { confine } = part.model.dragable;
  const track = part.instance.parts[confine] && boxOf(pass, confine);
  for (const axis of AXES) {
    if (!track) {
      placement.start[axis] += drag.resting[axis] + drag.pulled[axis];
      holdWithinThreshold(pass, part, placement, axis);
      continue;
    }
    const start = startOf(track, axis);
    const length = lengthOf(track, axis);
    slide(part, drag, placement, axis, start, length);
    holdWithinThreshold(pass, part, placement, axis);
    placement.start[axis] = Math.min(Math.max(placement.start[axis], start), start + length - placement.length[axis]);
  }
}
