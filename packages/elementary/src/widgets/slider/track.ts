import { createContent, instanceOf } from '@elementary-dom/edje/toolkit';
import type { Skin } from '../../theme/skin.ts';

export const BAR = 'elm.swallow.bar';
export const DRAGABLES = ['elm.dragable.slider', 'elm.dragable2.slider'] as const;

/** A script works in 32-bit floats, so what it writes back is never exactly what it read. */
const SAME_PLACE = 1e-6;

/** A slider's bar and dragables in one skin. A share runs from 0 at the least value to 1 at the greatest. */
export class Track {
  /** Whether the least value is on the right, or at the bottom. */
  isReversed = false;
  /** Whether mirroring has turned it around. */
  #flips = false;
  readonly #skin: Skin;
  readonly #axis: 'x' | 'y';
  /** Where each dragable was last put or seen. */
  readonly #places: number[] = [];

  constructor(skin: Skin, isVertical: boolean) {
    this.#skin = skin;
    this.#axis = isVertical ? 'y' : 'x';
  }

  /** Sets which way it runs. A dragable that nothing confines, such as a knob's, has no left and right to mirror. */
  direct(isInverted: boolean): void {
    const { edje } = this.#skin;
    const { mirrored } = edje;
    this.#flips =
      mirrored && this.#axis === 'x' && instanceOf(edje).findPart(DRAGABLES[0])?.model.dragable.confine !== -1;
    this.isReversed = isInverted !== this.#flips;
    // Mirroring undoes the blends of states by which a script shows the value.
    if (this.#skin.changed('mirrored', mirrored || undefined)) edje.emit('drag,set', DRAGABLES[0]);
  }

  /** Fills the bar with something that hears the pointer, and is at least `length` long. */
  span(length: number): void {
    const bar = this.#skin.changed('span', length) && instanceOf(this.#skin.edje).findPart(BAR);
    if (!bar || bar.model.type !== 'SWALLOW') return;
    bar.content = createContent({ min: this.#axis === 'x' ? [length, 1] : [1, length] });
    bar.instance.invalidate();
  }

  /** Puts a thumb at a share, unless it has been told that one already. */
  put(thumb: number, share: number): void {
    const place = this.#orient(share);
    const part = this.keep(thumb, share) && this.#skin.need(DRAGABLES[thumb]!, 'dragable');
    if (part) part.drag = { x: (this.#places[thumb] = place), y: place };
  }

  /** Lets a thumb stay where it is for as long as it stands for `share`. With NaN, the next `put` moves it. */
  keep(thumb: number, share: number): boolean {
    return this.#skin.changed(DRAGABLES[thumb]!, this.#orient(share));
  }

  /** The share of a thumb that the pointer or a script has moved since the last look. */
  movedTo(thumb: number): number | undefined {
    const place = this.#skin.part(DRAGABLES[thumb]!)?.drag?.[this.#axis] ?? NaN;
    if (Math.abs(place - this.#places[thumb]!) > SAME_PLACE) return this.#orient((this.#places[thumb] = place));
  }

  /**
   * A script may compare the places of a range's thumbs to pick the ends of its fill, as that of EFL's theme does. Mirroring
   * then swaps those ends once more. So in a mirrored group the script is asked again, with the thumbs as they are upright.
   */
  orderFill(): void {
    const { edje } = this.#skin;
    const parts = DRAGABLES.map((name) => this.#skin.part(name, 'dragable'));
    if (!this.#flips || !instanceOf(edje).plan.group.script || parts.includes(undefined)) return;
    const places = parts.map((part) => part!.drag![this.#axis]);
    const putAll = (wanted: number[]): void =>
      parts.forEach((part, thumb) => (part!.drag = { x: (this.#places[thumb] = wanted[thumb]!), y: wanted[thumb]! }));
    putAll(this.isReversed ? [0, 1] : [1, 0]);
    edje.emit('elm,slider,range,enable', 'elm');
    edje.processSignals();
    putAll(places);
  }

  /** Takes a thumb from the pointer that is dragging it, so that `put` can move it. */
  letGo(thumb: number): void {
    const { drag } = instanceOf(this.#skin.edje).findPart(DRAGABLES[thumb]!)!;
    Object.assign(drag!, { presses: 0, pressedAt: undefined, pulled: [0, 0], hasStarted: false });
  }

  /** The share at which a thumb's middle would lie under a point of the group, which by default is the pointer. */
  shareAt(point = instanceOf(this.#skin.edje).pointer?.point): number {
    const { edje } = this.#skin;
    const axis = this.#axis;
    const length = axis === 'x' ? 'width' : 'height';
    const bar = edje.part(BAR)?.geometry;
    if (!bar || !point) return NaN;
    const thumb = edje.part(DRAGABLES[0])?.geometry[length] ?? 0;
    return this.#orient((point[axis === 'x' ? 0 : 1] - bar[axis] - thumb / 2) / Math.max(1, bar[length] - thumb));
  }

  #orient(share: number): number {
    return this.isReversed ? 1 - share : share;
  }
}

const tracks = new WeakMap<Skin, Track>();

/** One group may serve both orientations, and then gets a new track when the orientation changes. */
export function trackOf(skin: Skin, isVertical: boolean): Track {
  if (skin.changed('vertical', isVertical)) tracks.set(skin, new Track(skin, isVertical));
  return tracks.get(skin)!;
}
