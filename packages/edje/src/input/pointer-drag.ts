import type { Pair } from '@elementary-dom/model';
import { isHeldBack, type Drag } from '../core/drag.ts';
import { solver } from '../core/hooks.ts';
import type { LivePart } from '../core/live-part.ts';
import { emit } from '../core/signals.ts';
import { lengthOf, startOf } from '../util/geometry.ts';
import { isSamePair, perAxis } from '../util/numbers.ts';

/** Gives the value that the part's place on screen stands for. */
function valueShown(part: LivePart, drag: Drag): Pair {
  const box = solver().solved(part);
  const track = part.instance.parts[part.model.dragable.confine]?.solved;
  return perAxis((axis) => {
    if (isHeldBack(part, part.instance.layout?.histories[part.index], axis)) return drag.resting[axis];
    if (!track) return drag.resting[axis] + drag.pulled[axis];
    const room = lengthOf(track, axis) - lengthOf(box, axis);
    return room ? (startOf(box, axis) - startOf(track, axis)) / room : 0;
  });
}

export function grabDrag(drag: Drag, point: Pair): void {
  // The copy tells this press from an earlier one at the same point.
  if (drag.presses++ === 0) drag.pressedAt = [...point];
}

export function pullDrag(part: LivePart, drag: Drag, point: Pair, isSilent: boolean): void {
  const { instance, model } = part;
  const { pressedAt } = drag;
  if (!pressedAt) return;
  drag.pulled = perAxis((axis) => (model.dragable.direction[axis] ? point[axis] - pressedAt[axis] : 0));
  instance.move();
  const value = valueShown(part, drag);
  if (isSamePair(value, drag.value)) return;
  drag.value = value;
  if (isSilent) return;
  if (!drag.hasStarted) emit(instance, 'drag,start', model.name);
  emit(instance, 'drag', model.name);
  drag.hasStarted = true;
}

export function releaseDrag(part: LivePart, drag: Drag, isSilent: boolean): void {
  if (drag.presses === 0 || --drag.presses > 0) return;
  if (drag.hasStarted && !isSilent) emit(part.instance, 'drag,stop', part.model.name);
  drag.hasStarted = false;
  drag.value = drag.resting = valueShown(part, drag);
  drag.pressedAt = undefined;
  drag.pulled = [0, 0];
  part.instance.move();
}
