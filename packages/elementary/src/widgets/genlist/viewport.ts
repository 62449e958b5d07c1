import { Skin, type GroupAddress } from '../../theme/skin.ts';
import { create } from '../../support/dom.ts';
import { fingerSize } from '../../theme/measures.ts';
import type { Entries, Entry } from './entries.ts';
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
  isUsual(entry: Entry): boolean;
  drawRow(row: Row, entry: Entry, index: number): void;
}

/** The scrolling area of a list, which has rows only for the entries in view. */
export class Viewport {
  readonly #canvas = create('div', 'canvas');
  readonly element = Object.assign(create('div', 'scroller', this.#canvas), { role: 'group' });
  /** The pixels of the list that are above the view. */
  top = 0;
  /** An index that has a row wherever it is, for the screen reader's sake. */
  pinned = -1;

  readonly #host: HTMLElement & { requestUpdate(): void };
  readonly #entries: Entries;
  readonly #source: RowSource;
  #rows = new Map<Entry, Row>();
  #target?: [index: number, position: ScrollPosition];
  /** The row that stays in its place while those above it change, and how much of it is above the view. */
  #anchor = { index: 0, offset: 0 };
  #scrollTop = 0;
  /** The user has scrolled to the end, and stays there while the last rows find their heights. */
  #isAtEnd = false;

  constructor(host: HTMLElement & { requestUpdate(): void }, entries: Entries, source: RowSource) {
    this.#host = host;
    this.#entries = entries;
    this.#source = source;
    this.element.addEventListener('scroll', () => host.requestUpdate());
  }

  get height(): number {
    return this.element.clientHeight;
  }

  /** The most that `top` can be. */
  get range(): number {
    return Math.max(0, this.#entries.totalHeight - this.height);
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
    if (index + removed > anchor.index) this.#anchor = { index, offset: 0 };
    else anchor.index += added - removed;
  }

  clear(): void {
    for (const row of this.#rows.values()) row.destroy();
    this.#rows.clear();
    // An element that leaves the page forgets how far it was scrolled.
    this.#scrollTop = NaN;
  }

  draw(like: Skin): void {
    const { clientWidth: width, clientHeight: height, scrollTop } = this.element;
    if (!height) return this.clear();
    const entries = this.#entries;
    const ratio = (): number => Math.max(1, (entries.totalHeight - height) / (TALLEST - height));
    const hasScrolled = Math.abs(scrollTop - this.#scrollTop) > 0;
    if (hasScrolled) this.#anchorAt(scrollTop * ratio());
    if (hasScrolled) this.#isAtEnd = scrollTop > 0 && scrollTop + height >= this.element.scrollHeight - 1;
    if (this.#isAtEnd) this.#target ??= [entries.list.length - 1, 'end'];

    for (let pass = 0; pass < PASSES; pass++) {
      this.#findTop(height);
      if (!this.#realize(like, width, height)) break;
    }
    this.#findTop(height);
    this.#target = undefined;
    this.#anchorAt(this.top);

    this.#canvas.style.height = `${Math.min(entries.totalHeight, TALLEST)}px`;
    const wanted = this.top / ratio();
    if (Math.abs(wanted - scrollTop) >= 1) this.element.scrollTop = wanted;
    this.#scrollTop = this.element.scrollTop;
    const shift = ratio() > 1 ? this.#scrollTop - this.top : 0;
    for (const [entry, { element, index }] of this.#rows) {
      element.style.cssText = `top: ${Math.round(entries.topOf(index) + shift)}px; height: ${entry.height}px`;
    }
  }

  #anchorAt(top: number): void {
    const index = this.#entries.indexAt(top);
    this.top = top;
    this.#anchor = { index, offset: top - this.#entries.topOf(index) };
  }

  #findTop(height: number): void {
    const entries = this.#entries;
    const count = entries.list.length;
    let top = entries.topOf(Math.min(this.#anchor.index, count)) + this.#anchor.offset;
    const [index = count, position] = this.#target ?? [];
    if (index >= 0 && index < count) {
      const [start, end] = [entries.topOf(index), entries.topOf(index + 1) - height];
      const tops = { start, end, center: (start + end) / 2, nearest: Math.min(Math.max(top, end), start) };
      top = tops[position!];
    }
    this.top = Math.max(0, Math.min(top, entries.totalHeight - height));
  }

  /** Gives each entry in view a row, and measures it. Returns whether that has moved any. */
  #realize(like: Skin, width: number, height: number): boolean {
    const entries = this.#entries;
    const { list } = entries;
    const [first, last] = [entries.indexAt(this.top - OVERSCAN), entries.indexAt(this.top + height + OVERSCAN)];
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
    let previous: Element | undefined;
    for (const index of indexes) {
      const entry = list[index]!;
      const group = wanted.get(entry);
      const at = old.has(entry) ? -1 : spare.findIndex((row) => suits(row, group));
      const row = old.get(entry) ?? (at < 0 ? this.#createRow(group) : spare.splice(at, 1)[0]);
      if (!row) continue;
      // Screen readers go by the order of the elements. A row that stays is never moved.
      if (!old.has(entry))
        this.#canvas.insertBefore(row.element, previous ? previous.nextSibling : this.#canvas.firstChild);
      previous = row.element;
      this.#rows.set(entry, row);
      const { edje } = row.skin;
      Object.assign(edje, { scale: like.edje.scale, mirrored: like.edje.mirrored });
      edje.resize(width, edje.size.height);
      this.#source.drawRow(row, entry, index);
    }
    for (const row of spare) row.destroy();

    like.edje.processSignals();
    const least = Math.max(LEAST_ROW_HEIGHT, fingerSize(like));
    let hasMoved = false;
    for (const [entry, row] of this.#rows) {
      const rowHeight = Math.max(least, row.height);
      if (entries.setHeight(row.index, rowHeight, this.#source.isUsual(entry))) hasMoved = true;
      row.skin.edje.resize(width, rowHeight);
    }
    return hasMoved;
  }

  #createRow(group: GroupAddress | undefined): Row | undefined {
    const skin = Skin.for(group);
    return skin && new Row(this.#host, skin, () => this.#host.requestUpdate());
  }
}
