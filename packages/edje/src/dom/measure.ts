import type { Pair } from '@elementary-dom/model';
import type { Guest } from '../core/guest.ts';
import type { Instance } from '../core/instance.ts';
import { shared } from '../core/shared.ts';
import { px, type Box, type Style } from './box.ts';
import { observeSize, onNextFrame, unobserveSize } from './observe.ts';

/** Content that can wrap asks for no more width than this, and for the height that it needs at the width it gets. */
const WRAP_WIDTH = 200;

/** Bubbles from a group whose natural size has changed. Being stretched, it may show that in no other way. */
const NATURAL_SIZE_EVENT = 'edje-natural-size';
const CAUSES = [NATURAL_SIZE_EVENT, 'load', 'slotchange'];

const stale = new Set<Gauge>();
let gaugeCount = 0;

export function announceNaturalSize(root: Element): void {
  if (gaugeCount > 0) root.dispatchEvent(new Event(NATURAL_SIZE_EVENT, { bubbles: true, composed: true }));
}

/** The computed size ignores transforms, as `offsetWidth` does, and keeps its fractions. */
function sizeOf(element: Element): Pair {
  const { width, height } = getComputedStyle(element);
  return [Math.ceil(parseFloat(width) - 0.01), Math.ceil(parseFloat(height) - 0.01)];
}

/** Measures one guest. It yields between writing and reading, so that all guests share each of the two layouts. */
function* measure(gauge: Gauge): Generator {
  const { cell, guest, instance, watched } = gauge;
  const { style } = cell;
  const loose: Style = { ...style, 'place-items': 'stretch', height: 'auto' };
  yield cell.write({ ...loose, width: 'max-content', 'min-width': 'min-content', 'max-width': px(WRAP_WIDTH) });
  const size = sizeOf(cell.element);
  yield;
  const [width, height] = size;
  const isWide = width >= WRAP_WIDTH;
  yield cell.write({
    ...loose,
    ...(isWide ? { 'min-width': px(width) } : { width: px(width + 8), height: px(height + 8) }),
  });
  // Text is lower at its part's width. A picture would be higher, which it has no need to be.
  if (isWide) size[1] = Math.min(height, sizeOf(cell.element)[1]);
  // A small element whose CSS keeps it from being stretched, such as an icon, goes in the middle.
  const stretched = isWide || watched.length !== 1 ? [] : sizeOf(watched[0]!);
  yield;
  gauge.alignment = [1, 0].map((axis) => (stretched[axis]! <= size[axis]! ? 'center' : 'stretch')).join(' ');
  cell.write({ ...style, 'place-items': gauge.alignment });
  // What is not rendered has no size. It is measured again when it is.
  if (isNaN(size[1]) || `${size}` === `${guest.min}`) return;
  guest.min = size;
  instance.invalidate();
}

export function measureGuests(): void {
  let running = [...stale].map(measure);
  stale.clear();
  while (running.length > 0) running = running.filter((steps) => !steps.next().done);
}

/** Keeps a guest's minimum size equal to its element's own size. */
export class Gauge {
  readonly cell: Box;
  readonly guest: Guest;
  readonly instance: Instance;
  /** The guest's element, or those that are assigned to it when it is a slot. */
  watched: Element[] = [];
  /** The cell's `place-items`. */
  alignment = 'stretch';
  readonly #mutations: MutationObserver;
  #epoch = -1;

  constructor(cell: Box, guest: Guest, instance: Instance) {
    this.cell = cell;
    this.guest = guest;
    this.instance = instance;
    this.#mutations = new MutationObserver(this.#markStale);
    for (const type of CAUSES) cell.element.addEventListener(type, this, true);
    this.#watch();
    gaugeCount++;
  }

  /** Before a layout: has the guest measured for it, the first time and after a late font. */
  check(): void {
    if (this.#epoch === shared.epoch) return;
    this.#epoch = shared.epoch;
    stale.add(this);
    this.instance.clock.post(measureGuests);
  }

  handleEvent({ type }: Event): void {
    if (type === 'slotchange') this.#watch();
    this.#markStale();
  }

  destroy(): void {
    this.#watch([]);
    for (const type of CAUSES) this.cell.element.removeEventListener(type, this, true);
    gaugeCount--;
    stale.delete(this);
  }

  readonly #markStale = (): void => {
    stale.add(this);
    onNextFrame(measureGuests);
  };

  #watch(elements?: Element[]): void {
    const element = this.guest.element!;
    this.#mutations.disconnect();
    for (const each of this.watched) unobserveSize(each, this.#markStale);
    this.watched = elements ?? (element as HTMLSlotElement).assignedElements?.({ flatten: true }) ?? [element];
    for (const each of this.watched) {
      observeSize(each, this.#markStale);
      this.#mutations.observe(each, { subtree: true, childList: true, characterData: true, attributes: true });
    }
  }
}
