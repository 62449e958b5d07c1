import type { EdjePart, Point, SizeHints, TableCell } from '@elementary-dom/edje/toolkit';
import { pairOf } from '../../support/hints.ts';
import { toNumber } from '../../support/numbers.ts';
import { warnOnce } from '../../support/warn.ts';
import type { Skin } from '../../theme/skin.ts';
import { announceContent } from './children.ts';

/** The attributes by which a child says how it sits in a BOX or TABLE. */
export const PLACEMENT_ATTRIBUTES = ['weight', 'align', 'column', 'row', 'column-span', 'row-span'].map(
  (name) => `data-${name}`,
);

function pointIn(child: Element, name: string, fallback: number): Point {
  const [x, y] = pairOf(child, name, fallback);
  return { x, y };
}

const hintsOf = (child: Element): SizeHints => ({
  weight: pointIn(child, 'data-weight', 0),
  align: pointIn(child, 'data-align', 0.5),
});

const cellOf = (child: Element): TableCell => ({
  column: toNumber(child.getAttribute('data-column'), 0),
  row: toNumber(child.getAttribute('data-row'), 0),
  columnSpan: toNumber(child.getAttribute('data-column-span'), 1),
  rowSpan: toNumber(child.getAttribute('data-row-span'), 1),
});

/** A child's own `<slot>`, and the attributes that it was placed by. */
interface Placement {
  slot: HTMLSlotElement;
  attributes?: string;
}

/** Puts a layout's children in the parts of one skin. A child that stays where it is, is not touched. */
export class ChildPlacer {
  readonly #skin: Skin;
  readonly #placements = new WeakMap<Element, Placement>();
  #filled: string[] = [];

  constructor(skin: Skin) {
    this.#skin = skin;
  }

  /** `wanted` holds the children of each part, in order. */
  place(wanted: Map<string, Element[]>): void {
    for (const name of this.#filled) if (!wanted.has(name)) this.#fill(name, []);
    for (const [name, children] of wanted) this.#fill(name, children);
    this.#filled = [...wanted.keys()];
  }

  #fill(name: string, children: Element[]): void {
    const skin = this.#skin;
    const part = skin.part(name);
    if (part?.type === 'BOX' || part?.type === 'TABLE') return this.#arrange(part, children);
    if (children.length > 1 && part) {
      warnOnce('crowded-part', `The part "${name}" of "${skin.group}" holds one element. The last one is shown.`);
    }
    const child = children.at(-1);
    const slot = child && this.#placementOf(child).slot;
    // The engine itself takes an element out of its old part, so this asks what is there.
    if (part?.content !== slot) skin.changed(name, null);
    skin.swallow(name, slot);
    announceContent(skin, name, child);
  }

  #arrange(part: EdjePart, children: Element[]): void {
    const kept = new Set<Element>();
    for (const child of children) {
      const placement = this.#placementOf(child);
      const attributes = `${PLACEMENT_ATTRIBUTES.map((name) => child.getAttribute(name))}`;
      if (placement.attributes === attributes) kept.add(placement.slot);
      placement.attributes = attributes;
    }
    for (const slot of part.children) if (!kept.has(slot)) part.remove(slot);
    const waiting = new Set(part.children);
    for (const child of children) {
      const { slot } = this.#placementOf(child);
      const [next] = waiting;
      const wasThere = waiting.delete(slot);
      if (part.type === 'BOX' && slot !== next) part.insert(slot, next ?? Infinity, hintsOf(child));
      else if (!wasThere) this.#pack(part, slot, child);
    }
  }

  #pack(part: EdjePart, slot: HTMLSlotElement, child: Element): void {
    try {
      part.pack(slot, cellOf(child), hintsOf(child));
    } catch (error) {
      warnOnce('bad-cell', (error as Error).message);
    }
  }

  #placementOf(child: Element): Placement {
    const placement = this.#placements.get(child) ?? { slot: document.createElement('slot') };
    if (!this.#placements.has(child)) placement.slot.assign(child);
    // A shadow root that a server has sent assigns its slots by name.
    if (placement.slot.name !== child.slot) placement.slot.name = child.slot;
    this.#placements.set(child, placement);
    return placement;
  }
}
