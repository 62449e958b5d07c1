import { assign, create } from '../../support/dom.ts';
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

/** One line of items. Their sizes come from their groups, so the page is never measured. */
export class Row {
  readonly #slot = create('slot');
  readonly element = create('div', 'row', this.#slot);

  /** With `stretches`, all but the separators share the spare room. Otherwise it is split at `align`. */
  place(cells: Cell[], isVertical: boolean, stretches: boolean, align: number): void {
    const slotted = cells.map(({ item }) => item).filter((item) => item.parentNode !== this.element);
    assign(this.#slot, slotted);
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
