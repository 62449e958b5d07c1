import type { Entries, Entry } from './entries.ts';

/** For the rows of a list that has measured none yet. */
const GUESSED_HEIGHT = 40;

/** How a grid sets its items side by side. */
export interface Cells {
  columns: number;
  height: number;
}

/**
 * Where the entries lie. In a list each has a line to itself, and one that has never shown is taken to be of the usual
 * height. In a grid they share lines, and only a heading has one to itself.
 */
export class Lines {
  #cells: Cells | undefined;
  #usualHeight = 0;
  /** For each index up to `#known`, where its line starts, and how many entries are before it in that line. */
  #tops = new Float64Array(1);
  #columns = new Uint16Array(1);
  #known = 0;
  readonly #entries: Entries;
  readonly #isHeading: (entry: Entry) => boolean;

  constructor(entries: Entries, isHeading: (entry: Entry) => boolean) {
    this.#entries = entries;
    this.#isHeading = isHeading;
  }

  get cells(): Cells | undefined {
    return this.#cells;
  }

  set cells(cells: Cells | undefined) {
    if (cells?.columns !== this.#cells?.columns || cells?.height !== this.#cells?.height) this.#known = 0;
    this.#cells = cells;
  }

  get totalHeight(): number {
    return this.topOf(this.#entries.list.length);
  }

  /** Whether an entry shares its line, and so has the size that the grid gives it. */
  isCell(entry: Entry | undefined): boolean {
    return !!this.#cells && !!entry && !this.#isHeading(entry);
  }

  /** The entries from `index` on have changed. */
  forgetFrom(index: number): void {
    this.#known = Math.min(this.#known, Math.max(0, index - 1));
  }

  /** For another theme or scale. */
  forgetHeights(): void {
    for (const entry of this.#entries.list) entry.height = 0;
    this.#usualHeight = this.#known = 0;
  }

  /** Returns whether any row has moved. */
  setHeight(index: number, height: number): boolean {
    const entry = this.#entries.list[index]!;
    // Among a list's rows a heading is the odd one. In a grid, headings are all that is measured.
    const isFirst = !this.#usualHeight && (!!this.#cells || !this.#isHeading(entry));
    const hasMoved = isFirst || height !== this.heightOf(index);
    entry.height = height;
    if (isFirst) this.#usualHeight = height;
    if (hasMoved) this.forgetFrom(isFirst ? 0 : index);
    return hasMoved;
  }

  heightOf(index: number): number {
    const entry = this.#entries.list[index]!;
    return this.isCell(entry) ? this.#cells!.height : this.#rowHeightOf(entry);
  }

  topOf(index: number): number {
    if (index > this.#known) this.#placeUpTo(index);
    return this.#tops[index]!;
  }

  columnOf(index: number): number {
    this.topOf(index);
    return this.#columns[index]!;
  }

  /** The index in the line at a height, or in the nearest line, that is closest to a column. */
  indexAt(y: number, column = 0): number {
    let [low, high] = [0, this.#entries.list.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.topOf(middle) <= y) low = middle;
      else high = middle - 1;
    }
    return low - Math.max(0, this.columnOf(low) - column);
  }

  /** The index in the next line, or with a `step` of -1 in the one before, that is closest to a column. It may be -1. */
  neighbourOf(index: number, step: number, column: number): number {
    const y = this.topOf(index) + (step > 0 ? this.heightOf(index) + 0.5 : -0.5);
    return y < 0 || y > this.totalHeight ? -1 : this.indexAt(y, column);
  }

  #rowHeightOf(entry: Entry): number {
    return entry.height || this.#usualHeight || GUESSED_HEIGHT;
  }

  #placeUpTo(index: number): void {
    if (this.#tops.length <= index) {
      const [tops, columns] = [this.#tops, this.#columns];
      (this.#tops = new Float64Array(index * 2)).set(tops);
      (this.#columns = new Uint16Array(index * 2)).set(columns);
    }
    const [{ list }, cells, tops, columns] = [this.#entries, this.#cells, this.#tops, this.#columns];
    let isCell = this.isCell(list[this.#known]);
    for (let at = this.#known; at < index; at++) {
      const isNextCell = this.isCell(list[at + 1]);
      const sharesLine = isCell && isNextCell && columns[at]! + 1 < cells!.columns;
      columns[at + 1] = sharesLine ? columns[at]! + 1 : 0;
      tops[at + 1] = tops[at]! + (sharesLine ? 0 : isCell ? cells!.height : this.#rowHeightOf(list[at]!));
      isCell = isNextCell;
    }
    this.#known = index;
  }
}
