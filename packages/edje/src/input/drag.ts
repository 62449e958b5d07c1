import type { Dragable, Pair } from '@elementary-dom/model';
import type { LivePart } from '../core/live-part.ts';
import { clamp, type Axis } from '../layout/frame.ts';
import { emit } from '../programs/signals.ts';

/** A dragable's state. Values run from 0 to 1 along the confining part, and are pixels where there is none. */
export interface Drag {
  /** Counted from the left and top, whatever the part's direction. */
  value: Pair;
  /** The value that the part is laid out from. It lags `value` while the pointer has hold of the part. */
  resting: Pair;
  /** How far the pointer has moved it since the press, in pixels. */
  pulled: Pair;
  /** Its share of the confining part. */
  size: Pair;
  step: Pair;
  page: Pair;
  presses: number;
  pressedAt: Pair;
  hasStarted: boolean;
  /** Whether it is still inside its threshold, and where it waits meanwhile. */
  held: Pair<boolean>;
  lastStart: Pair;
}

export const perAxis = <T>(compute: (axis: Axis) => T): Pair<T> => [compute(0), compute(1)];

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
    pressedAt: [0, 0],
    hasStarted: false,
    held: [false, false],
    lastStart: [0, 0],
  };
}

/** Turns a value counted from the left and top into one counted in the part's direction, or back. */
const oriented = ({ model }: LivePart, value: Pair): Pair =>
  perAxis((axis) => (model.dragable.direction[axis] < 0 ? 1 - value[axis] : value[axis]));

export const isSamePair = (a: Pair, b: Pair): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 1e-12;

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
