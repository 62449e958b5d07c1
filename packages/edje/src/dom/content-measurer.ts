import type { Pair } from '@elementary-dom/model';
import type { Content } from '../core/content.ts';
import type { Instance } from '../core/instance.ts';
import { pageSettings } from '../core/page-settings.ts';
import { NATURAL_SIZE_EVENT, naturalSizes } from './measuring.ts';
import { observeSize, onNextFrame, unobserveSize } from './observe.ts';
import { px, type Style, type StyledElement } from './styled-element.ts';

/** Content that can wrap asks for no more width than this, and for the height that it needs at the width it gets. */
const WRAP_WIDTH = 200;

const CAUSES = [NATURAL_SIZE_EVENT, 'load', 'slotchange'];

const stale = new Set<ContentMeasurer>();

/** The computed size ignores transforms, as `offsetWidth` does, and keeps its fractions. */
function sizeOf(element: Element): Pair {
  const { width, height } = getComputedStyle(element);
  return [Math.ceil(parseFloat(width) - 0.01), Math.ceil(parseFloat(height) - 0.01)];
}

/** Measures one element. It yields between writing and reading, so that all elements share each of the two layouts. */
function* measure(measurer: ContentMeasurer): Generator {
  const { cell, content, instance, watched } = measurer;
  const { style } = cell;
  // What scrolls is measured at its full size, where it has nothing to scroll to and forgets its place.
  const scroller = content.scrolls ? content.element : undefined;
  const place = scroller && { left: scroller.scrollLeft, top: scroller.scrollTop };
  yield;
  const loose: Style = { ...style, 'place-items': 'stretch', height: 'auto' };
  yield cell.write({ ...loose, width: 'max-content', 'min-width': 'min-content', 'max-width': px(WRAP_WIDTH) });
  const size = sizeOf(cell.element);
  yield;
  const [width, height] = size;
  const isWide = width >= WRAP_WIDTH || !!scroller;
  yield cell.write({
    ...loose,
    ...(isWide ? { 'min-width': px(scroller ? 0 : width) } : { width: px(width + 8), height: px(height + 8) }),
  });
  // Text is lower at its part's width. A picture would be higher, which it has no need to be.
  if (isWide) size[1] = Math.min(scroller ? Infinity : height, sizeOf(cell.element)[1]);
  // A small element whose CSS keeps it from being stretched, such as an icon, goes in the middle.
  const stretched = isWide || watched.length !== 1 ? [] : sizeOf(watched[0]!);
  yield;
  measurer.alignment = [1, 0].map((axis) => (stretched[axis]! <= size[axis]! ? 'center' : 'stretch')).join(' ');
  cell.write({ ...style, 'place-items': measurer.alignment });
  yield;
  if (place?.left || place?.top) scroller!.scrollTo({ ...place, behavior: 'instant' });
  // What is not rendered has no size. It is measured again when it is.
  if (isNaN(size[1]) || `${size}` === `${content.min}`) return;
  content.min = size;
  instance.invalidate();
}

export function measureContents(): void {
  let running = [...stale].map(measure);
  stale.clear();
  while (running.length > 0) running = running.filter((steps) => !steps.next().done);
}

/** Keeps a content's minimum size equal to its element's own size. */
export class ContentMeasurer {
  readonly cell: StyledElement;
  readonly content: Content;
  readonly instance: Instance;
  /** This is the content's element, or those that are assigned to it when it is a slot. */
  watched: Element[] = [];
  /** This is the cell's `place-items`. */
  alignment = 'stretch';
  readonly #mutations: MutationObserver;
  #revision = -1;
  /** These are the watched elements, and those that slots inside them show. */
  #observed: Element[] = [];

  constructor(cell: StyledElement, content: Content, instance: Instance) {
    this.cell = cell;
    this.content = content;
    content.scrolls = content.element!.hasAttribute('data-scrolls');
    this.instance = instance;
    this.#mutations = new MutationObserver(this.#markStale);
    for (const type of CAUSES) cell.element.addEventListener(type, this, true);
    this.#watch();
    naturalSizes.followed++;
  }

  /** Has the element measured before the coming layout, the first time and after a late font. */
  check(): void {
    if (this.#revision === pageSettings.revision) return;
    this.#revision = pageSettings.revision;
    stale.add(this);
    this.instance.clock.post(measureContents);
  }

  handleEvent({ type }: Event): void {
    if (type === 'slotchange') this.#watch();
    this.#markStale();
  }

  destroy(): void {
    this.#watch([]);
    for (const type of CAUSES) this.cell.element.removeEventListener(type, this, true);
    naturalSizes.followed--;
    stale.delete(this);
  }

  readonly #markStale = (): void => {
    stale.add(this);
    onNextFrame(measureContents);
  };

  #watch(elements?: Element[]): void {
    const element = this.content.element!;
    this.#mutations.disconnect();
    for (const each of this.#observed) unobserveSize(each, this.#markStale);
    this.watched = elements ?? (element as HTMLSlotElement).assignedElements?.({ flatten: true }) ?? [element];
    // A box around a slot is stretched to its part, so its own size tells nothing of what the slot shows.
    const slots = elements ? [] : [...element.querySelectorAll('slot')];
    const nodes = [...this.watched, ...slots.flatMap((slot) => slot.assignedNodes({ flatten: true }))];
    this.#observed = nodes.filter((node) => node instanceof Element);
    for (const each of this.#observed) observeSize(each, this.#markStale);
    for (const each of nodes) {
      this.#mutations.observe(each, { subtree: true, childList: true, characterData: true, attributes: true });
    }
  }
}
