import { Skin, type GroupAddress } from '../theme/skin.ts';
import { fingerSize } from '../theme/measures.ts';
import type { Entries, Entry } from './entries.ts';
import type { Cells, Lines } from './lines.ts';
import { Row } from './row.ts';

/** Browsers cap an element's height, Firefox at 17 million pixels. A longer list scrolls in larger steps. */
const TALLEST = 8e6;
/** Rows this many pixels beyond the edges are ready before they scroll in. */
const OVERSCAN = 120;
/** Bounds the rows where a theme gives them no height. */
const LEAST_ROW_HEIGHT = 8;
/** Each pass corrects guessed heights, which may bring other rows into view. */
const PASSES = 6;

export type ScrollPosition = 'nearest' | 'start' | 'center' | 'end';

/** What the viewport asks of its list. */
export interface RowSource {
  groupOf(entry: Entry): GroupAddress | undefined;
  /** How a grid divides this width. */
  cellsFor(width: number): Cells | undefined;
  /** Called once for each new row, which may show many entries in turn. */
  prepareRow(row: Row): void;
  drawRow(row: Row, entry: Entry, index: number): void;
}

/** The scrolling area of a list, which has rows only for the entries in view. */
export class Viewport {
  /** The element that scrolls, which the list gives before the first `draw`. Its one child holds the rows. */
  element!: HTMLElement;
  /** The pixels of the list that are above the view. */
  top = 0;
  /** The height of the view when it was last drawn. */
  height = 0;
  /** An index that has a row wherever it is, for the screen reader's sake. */
  pinned = -1;

  readonly #host: HTMLElement & { requestUpdate(): void };
  readonly #entries: Entries;
  readonly #lines: Lines;
  readonly #source: RowSource;
  #rows = new Map<Entry, Row>();
  #target?: [index: number, position: ScrollPosition];
  /** The row that stays in its place while those above it change, and how much of it is above the view. */
  #anchor: { index: number; offset: number; entry?: Entry } = { index: 0, offset: 0 };
  /** The anchor that has been removed since the last drawing. It may come back, as when a branch is closed and opened. */
  #lost?: { offset: number; entry?: Entry };
  #scrollTop = 0;
  /** The user has scrolled to the end, and stays there while the last rows find their heights. */
  #isAtEnd = false;

  constructor(host: HTMLElement & { requestUpdate(): void }, entries: Entries, lines: Lines, source: RowSource) {
    this.#host = host;
    this.#entries = entries;
    this.#lines = lines;
    this.#source = source;
  }

  /** The most that `top` can be. */
  get range(): number {
    return Math.max(0, this.#lines.totalHeight - this.height);
  }

  rowOf(entry: Entry | undefined): Row | undefined {
    return this.#rows.get(entry!);
  }

  indexOfEvent(event: Event): number {
    const path = event.composedPath();
    return [...this.#rows.values()].find((row) => path.includes(row.element))?.index ?? -1;
  }

  show(index: number, position: ScrollPosition): void {
    this.#target = [index, position];
    this.#isAtEnd = false;
    this.#host.requestUpdate();
  }

  scrollToShare(share: number): void {
    this.element.scrollTop = share * (this.element.scrollHeight - this.height);
  }

  /** Keeps the same rows in view when entries above them come or go. */
  spliced(index: number, removed: number, added: number): void {
    const anchor = this.#anchor;
    this.#isAtEnd = false;
    if (index > anchor.index || !this.top) return;
    if (index + removed <= anchor.index && !(this.#lost && index === anchor.index)) {
      anchor.index += added - removed;
      return;
    }
    const { entry, offset } = (this.#lost ??= anchor);
    const at = this.#entries.list.slice(index, index + added).indexOf(entry!);
    this.#anchor = at < 0 ? { index, offset: 0 } : { index: index + at, offset, entry };
    if (at >= 0) this.#lost = undefined;
  }

  clear(): void {
    for (const row of this.#rows.values()) row.destroy();
    this.#rows.clear();
    // An element that leaves the page forgets how far it was scrolled.
    this.#scrollTop = NaN;
  }

  draw(like: Skin): void {
    const { clientWidth: width, clientHeight: height, scrollTop } = this.element;
    this.height = height;
    if (!height) return this.clear();
    const lines = this.#lines;
    const ratio = (): number => Math.max(1, (lines.totalHeight - height) / (TALLEST - height));
    const hasScrolled = Math.abs(scrollTop - this.#scrollTop) > 0;
    if (hasScrolled) this.#anchorAt(scrollTop * ratio());
    if (hasScrolled) this.#isAtEnd = scrollTop > 0 && scrollTop + height >= this.element.scrollHeight - 1;
    if (this.#isAtEnd) this.#target ??= [this.#entries.list.length - 1, 'end'];
    lines.cells = this.#source.cellsFor(width);

    for (let pass = 0; pass < PASSES; pass++) {
      this.#findTop(height);
      if (!this.#realize(like, width, height)) break;
    }
    this.#findTop(height);
    this.#target = undefined;
    this.#anchorAt(this.top);

    const canvasHeight = Math.min(lines.totalHeight, TALLEST);
    const wanted = this.top / ratio();
    const moves = Math.abs(wanted - scrollTop) >= 1;
    this.#canvas.style.height = `${canvasHeight}px`;
    if (moves) this.element.scrollTop = wanted;
    // Reading the position costs a layout, and plain scrolling has not changed it.
    this.#scrollTop = moves || scrollTop > canvasHeight - height ? this.element.scrollTop : scrollTop;
    const shift = ratio() > 1 ? this.#scrollTop - this.top : 0;
    for (const row of this.#rows.values()) {
      const [start, end] = this.#spanOf(row.index, width);
      const top = Math.round(lines.topOf(row.index) + shift);
      // As shares, the columns also fit paper, for which a page is laid out with no script.
      const insetInline = [start, width - end].map((inset) => `${(100 * inset) / (width || 1)}%`).join(' ');
      const place = { top: `${top}px`, insetInline };
      if (row.skin.changed('top and sides', place.top + place.insetInline)) Object.assign(row.element.style, place);
    }
  }

  get #canvas(): HTMLElement {
    return this.element.firstChild as HTMLElement;
  }

  /** Where a row starts and ends across the view, in whole pixels so that cells have no seams. */
  #spanOf(index: number, width: number): [start: number, end: number] {
    const lines = this.#lines;
    if (!lines.isCell(this.#entries.list[index])) return [0, width];
    const edge = (column: number): number => Math.round((column * width) / lines.cells!.columns);
    return [edge(lines.columnOf(index)), edge(lines.columnOf(index) + 1)];
  }

  #anchorAt(top: number): void {
    const index = this.#lines.indexAt(top);
    this.top = top;
    this.#anchor = { index, offset: top - this.#lines.topOf(index), entry: this.#entries.list[index] };
    this.#lost = undefined;
  }

  #findTop(height: number): void {
    const lines = this.#lines;
    const count = this.#entries.list.length;
    let top = lines.topOf(Math.min(this.#anchor.index, count)) + this.#anchor.offset;
    const [index = count, position] = this.#target ?? [];
    if (index >= 0 && index < count) {
      const [start, end] = [lines.topOf(index), lines.topOf(index) + lines.heightOf(index) - height];
      const tops = { start, end, center: (start + end) / 2, nearest: Math.min(Math.max(top, end), start) };
      top = tops[position!];
    }
    this.top = Math.max(0, Math.min(top, lines.totalHeight - height));
  }

  /** Gives each entry in view a row, and measures it. Returns whether that has moved any. */
  #realize(like: Skin, width: number, height: number): boolean {
    const lines = this.#lines;
    const { list } = this.#entries;
    const [first, last] = [lines.indexAt(this.top - OVERSCAN), lines.indexAt(this.top + height + OVERSCAN, Infinity)];
    const indexes = Array.from({ length: list.length && last - first + 1 }, (_, at) => first + at);
    if (list[this.pinned] && !indexes.includes(this.pinned))
      indexes[this.pinned < first ? 'unshift' : 'push'](this.pinned);

    const wanted = new Map(indexes.map((index) => [list[index]!, this.#source.groupOf(list[index]!)]));
    const suits = ({ skin }: Row, group?: GroupAddress): boolean =>
      skin.file === group?.file && skin.group === group.group;
    const old = this.#rows;
    const spare = [...old].filter(([entry, row]) => !suits(row, wanted.get(entry))).map(([, row]) => row);
    for (const row of spare) {
      old.delete(row.entry!);
      row.empty();
    }
    this.#rows = new Map();
    const least = Math.max(LEAST_ROW_HEIGHT, fingerSize(like));
    let previous: Element | undefined;
    for (const index of indexes) {
      const entry = list[index]!;
      const group = wanted.get(entry);
      const at = old.has(entry) ? -1 : spare.findIndex((row) => suits(row, group));
      const row = old.get(entry) ?? (at < 0 ? this.#createRow(group) : spare.splice(at, 1)[0]);
      if (!row) continue;
      // Screen readers go by the order of the elements. A row that stays in that order is never moved.
      const isOutOfOrder = previous && previous.compareDocumentPosition(row.element) & Node.DOCUMENT_POSITION_PRECEDING;
      if (!old.has(entry) || isOutOfOrder)
        this.#canvas.insertBefore(row.element, previous ? previous.nextSibling : this.#canvas.firstChild);
      previous = row.element;
      this.#rows.set(entry, row);
      const { edje } = row.skin;
      Object.assign(edje, { scale: like.edje.scale, mirrored: like.edje.mirrored });
      const [start, end] = this.#spanOf(index, width);
      row.index = index;
      row.resize(end - start, lines.heightOf(index), lines.isCell(entry) ? undefined : least);
      this.#source.drawRow(row, entry, index);
    }
    for (const row of spare) row.destroy();

    like.edje.processSignals();
    return this.#measure(width, least);
  }

  /** Returns whether the rows' heights have moved any. */
  #measure(width: number, least: number): boolean {
    const rows = [...this.#rows.values()].filter(({ entry }) => !this.#lines.isCell(entry));
    for (const row of rows) row.paint();
    const heights = rows.map((row) => Math.max(least, row.height));
    const moved = rows.filter((row, at) => {
      row.resize(width, heights[at]!, least);
      return this.#lines.setHeight(row.index, heights[at]!);
    });
    return moved.length > 0;
  }

  #createRow(group: GroupAddress | undefined): Row | undefined {
    const skin = Skin.for(group);
    const row = skin && new Row(this.#host, skin, () => this.#host.requestUpdate());
    if (row) this.#source.prepareRow(row);
    return row;
  }
}
