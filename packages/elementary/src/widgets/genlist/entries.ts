/** One item of a list. It keeps its identity while its index changes. */
export interface Entry {
  data: unknown;
  /** Its row's height when that last showed; 0 before then. */
  height: number;
  /** Counts the calls to draw it afresh. */
  version: number;
}

/** The items of a list, and where their rows lie. A row that has never shown is taken to be of the usual height. */
export class Entries {
  list: Entry[] = [];
  #usualHeight = 0;
  /** `tops[i]` is where row i starts. They are right up to the index `#validTops`. */
  #tops = new Float64Array(1);
  #validTops = 0;

  get totalHeight(): number {
    return this.topOf(this.list.length);
  }

  /** Returns the entries that it removed. */
  splice(index: number, count: number, items: readonly unknown[]): Entry[] {
    const added = items.map((data) => ({ data, height: 0, version: 0 }));
    const removed = this.list.slice(index, index + count);
    // A long list does not fit in a call's arguments.
    if (added.length < 1000) this.list.splice(index, count, ...added);
    else this.list = this.list.slice(0, index).concat(added, this.list.slice(index + count));
    this.#validTops = Math.min(this.#validTops, index);
    return removed;
  }

  /** Returns whether any row has moved. `isUsual` is false for a heading, which says little about other rows. */
  setHeight(index: number, height: number, isUsual: boolean): boolean {
    const entry = this.list[index]!;
    const isFirst = isUsual && !this.#usualHeight;
    const hasMoved = isFirst || height !== this.#heightOf(entry);
    entry.height = height;
    if (isFirst) this.#usualHeight = height;
    if (hasMoved) this.#validTops = Math.min(this.#validTops, isFirst ? 0 : index);
    return hasMoved;
  }

  /** For another theme or scale. */
  forgetHeights(): void {
    for (const entry of this.list) entry.height = 0;
    this.#usualHeight = this.#validTops = 0;
  }

  topOf(index: number): number {
    if (this.#tops.length <= index) {
      const old = this.#tops;
      (this.#tops = new Float64Array(index * 2)).set(old);
    }
    const tops = this.#tops;
    for (let at = this.#validTops; at < index; at++) tops[at + 1] = tops[at]! + this.#heightOf(this.list[at]!);
    this.#validTops = Math.max(this.#validTops, index);
    return tops[index]!;
  }

  /** The index of the row at a height, or of the nearest. */
  indexAt(y: number): number {
    let [low, high] = [0, this.list.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.topOf(middle) <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #heightOf(entry: Entry): number {
    return entry.height || this.#usualHeight || 40;
  }
}
