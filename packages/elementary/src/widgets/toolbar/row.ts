import { create } from '../../support/dom.ts';
import type { Fitting } from './fit.ts';
import type { ElmToolbarItem } from './toolbar-item.ts';

/** An item with its room in the bar. */
export interface Cell extends Fitting {
  item: ElmToolbarItem;
  breadth: number;
}

export function cellOf(item: ElmToolbarItem, isVertical: boolean, fingerSize: number): Cell {
  const { kind, priority, sizeInBar } = item;
  const least = kind === 'item' ? fingerSize : 0;
  const [width, height] = [Math.max(sizeInBar.width, least), Math.max(sizeInBar.height, least)];
  const [length, breadth] = isVertical ? [height, width] : [width, height];
  return { item, priority, length, breadth, isSeparator: kind === 'separator' };
}

export const totalLength = (cells: Cell[]): number => cells.reduce((sum, { length }) => sum + length, 0);

export const createSlot = (name: string): HTMLSlotElement => Object.assign(create('slot'), { name });

/** The bar has the default slot. An item gets a `slot` only once the user has opened More, so hydration finds none. */
export function moveTo(slotName: string, items: Element[]): void {
  for (const item of items) {
    if (!slotName) item.removeAttribute('slot');
    else if (item.slot !== slotName) item.slot = slotName;
  }
}

/** One line of items. Their sizes come from their groups, so the page is never measured. */
export class Row {
  readonly element: HTMLElement;
  readonly #slotName: string;

  constructor(slotName: string) {
    this.#slotName = slotName;
    this.element = create('div', 'row', createSlot(slotName));
  }

  /** With `stretches`, all but the separators share the spare room. Otherwise it is split at `align`. */
  place(cells: Cell[], isVertical: boolean, stretches: boolean, align: number): void {
    const slotted = cells.map(({ item }) => item).filter((item) => item.parentNode !== this.element);
    moveTo(this.#slotName, slotted);
    const length = totalLength(cells);
    const growing = cells.filter(({ isSeparator }) => stretches && !isSeparator).length;
    const spare = `max(0px, 100% - ${length}px)`;
    const tracks = cells.map((cell) =>
      growing && !cell.isSeparator ? `calc(${cell.length}px + ${spare} / ${growing})` : `${cell.length}px`,
    );
    const list = tracks.join(' ') || 'none';
    const [axis, template] = isVertical ? ['block', `${list} / 100%`] : ['inline', `100% / ${list}`];
    const size = growing ? `max(100%, ${length}px)` : `${length}px`;
    const offset = growing ? '0px' : `round(down, ${spare} * ${Math.min(Math.max(align, 0), 1)}, 1px)`;
    const css = `grid-template: ${template}; ${axis}-size: ${size}; position: relative; inset-${axis}-start: ${offset}`;
    this.element.style.cssText = css;
  }
}
