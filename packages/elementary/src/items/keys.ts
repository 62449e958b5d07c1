import { lineage } from '../support/flat-tree.ts';
import { hasArrows } from '../focus/rules.ts';

/** Whether arrow keys move the focus among widgets here. A widget must then let the focus out. */
export const inArrowArea = (element: Element): boolean => lineage(element).some(hasArrows);

const hasModifier = (event: KeyboardEvent): boolean => event.altKey || event.ctrlKey || event.metaKey;

/** The item that an arrow, Home or End leads to from `current`, along a row or a column. */
export function itemForKey<Item>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: Item,
  axis: { isColumn: boolean; isMirrored: boolean; wraps: boolean },
): Item | undefined {
  const { key } = event;
  if (hasModifier(event)) return undefined;
  if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
  const keys = axis.isColumn ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  if (!keys.includes(key)) return undefined;
  const goesOn = (key === keys[1]) !== (axis.isMirrored && !axis.isColumn);
  const index = items.indexOf(current) + (goesOn ? 1 : -1);
  return axis.wraps ? items.at(index % items.length) : items[index];
}

/** Milliseconds without a key, after which typing starts a new word. */
const WORD_PAUSE = 700;

/** Finds an item by the first letters of its text, as they are typed. */
export class TypeAhead {
  #word = '';
  #lastTime = -Infinity;

  /** The index of the match, or -1. `textAt` is empty for an item that cannot be gone to. */
  find(event: KeyboardEvent, count: number, from: number, textAt: (index: number) => string): number {
    if (event.key.length !== 1 || event.key === ' ' || hasModifier(event)) return -1;
    const letter = event.key.toLowerCase();
    // The same letter again goes to the next item that starts with it.
    const goesOn = event.timeStamp - this.#lastTime < WORD_PAUSE && this.#word !== letter;
    this.#word = goesOn ? this.#word + letter : letter;
    this.#lastTime = event.timeStamp;
    const start = Math.max(0, goesOn ? from : from + 1);
    for (let step = 0; step < count; step++) {
      const index = (start + step) % count;
      if (textAt(index).toLowerCase().startsWith(this.#word)) return index;
    }
    return -1;
  }
}
