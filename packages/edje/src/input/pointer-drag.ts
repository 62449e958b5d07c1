import type { Pair } from '@elementary-dom/model';
import type { LivePart } from '../core/live-part.ts';
import { lengthOf, startOf } from '../layout/place.ts';
import { solved } from '../layout/solve.ts';
import { emit } from '../programs/signals.ts';
import { isSamePair, perAxis, type Drag } from './drag.ts';

/** The value that the part's place on screen stands for. */
function valueShown(part: LivePart, drag: Drag): Pair {
  const box = solved(part);
  const track = part.instance.parts[part.model.dragable.confine]?.solved;
  return perAxis((axis) => {
    if (drag.held[axis]) return drag.resting[axis];
    if (!track) return drag.resting[axis] + drag.pulled[axis];
    const room = lengthOf(track, axis) - lengthOf(box, axis);
    return room ? (startOf(box, axis) - startOf(track, axis)) / room : 0;
  });
}

export function grabDrag({ model }: LivePart, drag: Drag, point: Pair): void {
  if (drag.presses++ > 0) return;
  drag.pressedAt = point;
  drag.held = perAxis(() => model.dragable.threshold >= 0);
}

export function pullDrag(part: LivePart, drag: Drag, point: Pair, isSilent: boolean): void {
  const { instance, model } = part;
  if (drag.presses === 0) return;
  drag.pulled = perAxis((axis) => (model.dragable.direction[axis] ? point[axis] - drag.pressedAt[axis] : 0));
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
  drag.held = [false, false];
  drag.pulled = [0, 0];
  part.instance.move();
}
