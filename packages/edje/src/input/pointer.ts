import type { Pair } from '@elementary-dom/model';
import { solver } from '../core/hooks.ts';
import type { Instance, PointerState } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { emit } from '../core/signals.ts';
import { covers, hitTest } from './hit-test.ts';
import { grabDrag, pullDrag, releaseDrag } from './pointer-drag.ts';

const ON_HOLD = 1;

function signal(part: LivePart, emission: string): void {
  const { instance } = part;
  emit(instance, emission, part.model.name);
  const point = instance.root.pointer?.point;
  part.behavior?.onPointerSignal?.(part, emission, point && localPoint(instance, point));
}

/** Gives the part that a press on this one drags and clicks. */
export const eventTarget = (part: LivePart): LivePart => part.instance.parts[part.model.dragable.events] ?? part;

/** Gives a point of the root, in the coordinates of a group inside it. */
export function localPoint(instance: Instance, [x, y]: Pair): Pair {
  const { owner } = instance;
  if (!owner) return [x, y];
  const box = owner.items?.find((item) => item.instance === instance)?.box ?? owner.solved;
  return localPoint(owner.instance, [x - box.x, y - box.y]);
}

/** Turns one pointer's doings, in the root's coordinates, into Edje's mouse signals and drags. */
export class Pointer implements PointerState {
  /** These are the parts that hear the pointer now, top first. */
  over: LivePart[] = [];
  /** The point is undefined when the pointer has left. */
  point: Pair | undefined;
  #lastPoint: Pair = [0, 0];
  readonly #root: Instance;
  /** These are the parts that keep hearing it, wherever it goes, until the last button is let go. */
  #grabbed: LivePart[] = [];
  /**
   * This tells whether a press keeps other parts from hearing it. One that reaches the page behind the group does too.
   */
  #isHeld = false;
  readonly #buttons = new Set<number>();
  /** These two keep the button that would click each part, and the parts that the pointer has not left since. */
  readonly #clickButtons = new Map<LivePart, number>();
  readonly #stillInside = new Set<LivePart>();

  constructor(root: Instance) {
    this.#root = root;
    root.pointer = this;
  }

  /** The mask has a bit for each button that is down, the left one lowest. */
  get buttonMask(): number {
    return [...this.#buttons].reduce((mask, button) => mask | (1 << (button - 1)), 0);
  }

  /** Gives where it is or last was, in a group's own coordinates. */
  pointIn(instance: Instance): Pair {
    return localPoint(instance, this.#lastPoint);
  }

  move(x: number, y: number): void {
    const point = (this.point = this.#lastPoint = [Math.floor(x), Math.floor(y)] as Pair);
    this.#updateOver();
    this.#dispatch(this.over, (heard, flags) => {
      const part = eventTarget(heard);
      const isIgnored = (part.model.ignoreFlags & flags) !== 0;
      if (!isIgnored) signal(part, 'mouse,move');
      const isInside = !(flags & ON_HOLD) && covers(heard, ...localPoint(part.instance, point));
      if (isInside !== this.#stillInside.has(part)) {
        this.#stillInside[isInside ? 'add' : 'delete'](part);
        if (this.#buttons.size > 0 && !isIgnored) signal(part, `mouse,pressed,${isInside ? 'in' : 'out'}`);
      }
      if (part.drag) pullDrag(part, part.drag, point, isIgnored);
    });
  }

  /** Buttons count from 1: left, middle, right. `clicks` is 2 for a double click. Call `move` first. */
  down(button: number, clicks = 1): void {
    const emission = `mouse,down,${button}`;
    this.#buttons.add(button);
    this.#grabbed = this.over.filter(({ model }) => model.pointerMode !== 'nograb');
    this.#isHeld = this.#grabbed.length > 0 || (this.over.at(-1)?.model.repeatEvents ?? true);
    this.#dispatch(this.#pressable(), (heard, flags) => {
      const part = eventTarget(heard);
      if (!(heard.model.ignoreFlags & flags)) {
        signal(heard, emission + (clicks > 2 ? ',triple' : clicks > 1 ? ',double' : ''));
        if (part !== heard) signal(part, emission);
      }
      if (part.drag) grabDrag(part.drag, this.point!);
      if (this.#clickButtons.has(part)) return;
      this.#clickButtons.set(part, button);
      if (!(flags & ON_HOLD)) this.#stillInside.add(part);
    });
  }

  /** With `isCancelled`, nothing is clicked. */
  up(button: number, isCancelled = false): void {
    const emission = `mouse,up,${button}`;
    if (!this.#buttons.delete(button)) return;
    this.#dispatch(this.#pressable(), (heard, flags) => {
      const part = eventTarget(heard);
      const isIgnored = (heard.model.ignoreFlags & flags) !== 0;
      if (!isIgnored) new Set([heard, part]).forEach((one) => signal(one, emission));
      if (part.drag) releaseDrag(part, part.drag, isIgnored);
      const isClick = this.#stillInside.delete(part) && this.#clickButtons.get(part) === button;
      if (isClick && !flags && !isCancelled) signal(part, `mouse,clicked,${button}`);
      this.#clickButtons.delete(part);
    });
    if (this.#buttons.size > 0) return;
    this.#grabbed = [];
    this.#isHeld = false;
    this.#updateOver();
  }

  /** The browser has taken the pointer, as for a scroll: every press and drag ends, and nothing is clicked. */
  cancel(): void {
    for (const button of this.#buttons) this.up(button, true);
    this.leave();
  }

  leave(): void {
    if (this.#grabbed.length === 0) this.point = undefined;
    this.#updateOver();
  }

  /** `steps` is negative for up or left. */
  wheel(isHorizontal: boolean, steps: number): void {
    this.#send(this.over, `mouse,wheel,${Number(isHorizontal)},${steps < 0 ? -1 : 1}`);
  }

  /** Parts have moved, perhaps under a pointer that has not. */
  recheck(): void {
    if (this.point) this.#updateOver();
  }

  /** Sends "mouse,out" and "mouse,in". */
  #updateOver(): void {
    if (this.point) solver().solve(this.#root);
    const hits = this.point ? hitTest(this.#root, ...this.point) : [];
    const stayed = this.over.filter((part) => hits.includes(part) || this.#grabbed.includes(part));
    const left = this.over.filter((part) => !stayed.includes(part));
    const entered = this.#isHeld ? [] : hits.filter((part) => !stayed.includes(part));
    this.over = this.#isHeld ? stayed : hits;
    this.#send(left, 'mouse,out');
    this.#send(entered, 'mouse,in');
  }

  #pressable(): LivePart[] {
    const last = this.over.findIndex(({ model }) => model.pointerMode === 'nograb-norepeat');
    return last < 0 ? this.over : this.over.slice(0, last + 1);
  }

  #send(parts: LivePart[], emission: string): void {
    this.#dispatch(parts, (part, flags) => part.model.ignoreFlags & flags || signal(part, emission));
  }

  /** Each part may add flags to the event, which those below it may be set to ignore. */
  #dispatch(parts: LivePart[], handle: (part: LivePart, flags: number) => void): void {
    let flags = 0;
    for (const part of parts) {
      handle(part, flags);
      flags |= part.model.maskFlags;
    }
  }
}
