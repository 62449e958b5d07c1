import type { Dragable, Pair } from '@elementary-dom/model';
import { clamp, isSamePair, perAxis, type Axis } from '../util/numbers.ts';
import type { PartHistory } from './layout.ts';
import type { LivePart } from './live-part.ts';
import { emit } from './signals.ts';

/** This is a dragable's state. Values run from 0 to 1 along the confining part, and are pixels where there is none. */
export interface Drag {
  /** The value counts from the left and top, whatever the part's direction. */
  value: Pair;
  /** This is the value that the part is laid out from. It lags `value` while the pointer has hold of the part. */
  resting: Pair;
  /** This is how far the pointer has moved it since the press, in pixels. */
  pulled: Pair;
  /** This is its share of the confining part. */
  size: Pair;
  step: Pair;
  page: Pair;
  presses: number;
  /** This is where the pointer took hold of the part, for as long as it has hold. */
  pressedAt: Pair | undefined;
  hasStarted: boolean;
}

export function createDrag({ direction, step }: Dragable): Drag | undefined {
  if (!direction[0] && !direction[1]) return undefined;
  // As in EFL, a part that counts backwards on either axis starts at the far end of x.
  const value: Pair = [direction[0] < 0 || direction[1] < 0 ? 1 : 0, 0];
  return {
    value,
    resting: value,
    pulled: [0, 0],
    size: [0, 0],
    step,
    page: [0, 0],
    presses: 0,
    pressedAt: undefined,
    hasStarted: false,
  };
}

/** Turns a value counted from the left and top into one counted in the part's direction, or back. */
const oriented = ({ model }: LivePart, value: Pair): Pair =>
  perAxis((axis) => (model.dragable.direction[axis] < 0 ? 1 - value[axis] : value[axis]));

/** Sets `drag.value` and sends "drag,set", "drag,step" or "drag,page". The pointer's hold on the part comes first. */
export function placeDrag(part: LivePart, value: Pair, cause: 'set' | 'step' | 'page'): void {
  const drag = part.drag!;
  drag.value = value;
  if (drag.presses === 0) {
    drag.resting = value;
    part.instance.move();
  }
  emit(part.instance, `drag,${cause}`, part.model.name);
}

export const getDragValue = (part: LivePart): Pair => oriented(part, part.drag!.value);

export function setDragValue(part: LivePart, value: Pair): void {
  const isConfined = part.model.dragable.confine >= 0;
  const next = oriented(part, isConfined ? perAxis((axis) => clamp(value[axis], 0, 1)) : value);
  if (!isSamePair(next, part.drag!.value)) placeDrag(part, next, 'set');
}

/** Moves a dragable by a number of its steps or pages. With `always`, the signal is sent even at the end of the way. */
export function nudgeDrag(part: LivePart, unit: 'step' | 'page', count: Pair, always = false): void {
  const drag = part.drag!;
  const { direction } = part.model.dragable;
  const next = perAxis((axis) => clamp(drag.value[axis] + count[axis] * drag[unit][axis] * direction[axis], 0, 1));
  if (always || !isSamePair(next, drag.value)) placeDrag(part, next, unit);
}

export function setDragShare(part: LivePart, what: 'size' | 'step' | 'page', share: Pair): void {
  part.drag![what] = perAxis((axis) => clamp(share[axis], 0, 1));
  if (what === 'size') part.instance.invalidate();
}

/** Tells whether a pressed dragable is still waiting inside its `threshold` part, on one axis. */
export function isHeldBack({ model, drag }: LivePart, history: PartHistory | undefined, axis: Axis): boolean {
  if (model.dragable.threshold < 0 || !drag?.pressedAt) return false;
  return history?.threshold?.press !== drag.pressedAt || history.threshold.isHeld[axis];
}
