import type { Pair } from '@elementary-dom/model';
import type { Guest } from '../core/guest.ts';
import type { Instance } from '../core/instance.ts';
import { shared } from '../core/shared.ts';
import { px, type Box } from './box.ts';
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
function sizeOf({ cell }: Gauge): Pair {
  const { width, height } = getComputedStyle(cell.element);
  return [Math.ceil(parseFloat(width) - 0.01), Math.ceil(parseFloat(height) - 0.01)];
}

/** Measures every stale guest on the page in at most two layouts. */
export function measureGuests(): void {
  const gauges = [...stale];
  stale.clear();
  const styles = gauges.map(({ cell }) => cell.style);
  const loose = { width: 'max-content', height: 'auto', 'min-width': 'min-content', 'max-width': px(WRAP_WIDTH) };
  for (const { cell } of gauges) cell.write({ ...cell.style, ...loose });
  const sizes = gauges.map(sizeOf);
  gauges.forEach(({ cell }, index) => {
    const [width] = sizes[index]!;
    if (width >= WRAP_WIDTH) cell.write({ ...styles[index], height: 'auto', 'min-width': px(width) });
  });
  // Text is lower at its part's width. A picture would be higher, which it has no need to be.
  gauges.forEach((gauge, index) => (sizes[index]![1] = Math.min(sizes[index]![1], sizeOf(gauge)[1])));
  gauges.forEach(({ cell, guest, instance }, index) => {
    cell.write(styles[index]!);
    const size = sizes[index]!;
    // What is not rendered has no size. It is measured again when it is.
    if (isNaN(size[1]) || `${size}` === `${guest.min}`) return;
    guest.min = size;
    instance.invalidate();
  });
}

/** Keeps a guest's minimum size equal to its element's own size. */
export class Gauge {
  readonly cell: Box;
  readonly guest: Guest;
  readonly instance: Instance;
  readonly #mutations: MutationObserver;
  #watched: Element[] = [];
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
    for (const each of this.#watched) unobserveSize(each, this.#markStale);
    this.#watched = elements ?? (element as HTMLSlotElement).assignedElements?.({ flatten: true }) ?? [element];
    for (const each of this.#watched) {
      observeSize(each, this.#markStale);
      this.#mutations.observe(each, { subtree: true, childList: true, characterData: true, attributes: true });
    }
  }
}
