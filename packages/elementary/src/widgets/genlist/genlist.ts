import { observeSize, unobserveSize } from '@elementary-dom/edje/toolkit';
import { spareArrows } from '../../focus/spare-arrow.ts';
import { TypeAhead } from '../../items/keys.ts';
import { oneOf } from '../../support/checks.ts';
import { modeOf, SELECT_MODES, type SelectMode } from '../../support/modes.ts';
import { onPartResized, swallowSized } from '../../theme/measures.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import type { Entry } from './entries.ts';
import type { GenlistItem } from './item-class.ts';
import { ItemList } from './item-list.ts';
import type { Row } from './row.ts';
import { drawScrollBar, followScrollBar } from './scroll-bar.ts';
import view from './view.ts';
import { Viewport, type ScrollPosition } from './viewport.ts';

/** The `detail` of a genlist's `elm-select` and `elm-activate`. */
export interface GenlistEventDetail<Data = GenlistItem | string> {
  index: number;
  item: Data;
}

/**
 * A list of any length, drawn by `elm/genlist/base/STYLE`. Only the items in view have rows, each drawn by
 * `elm/genlist/item/ITEM_STYLE/STYLE`.
 *
 * @tag elm-genlist
 * @attr {'default' | 'always' | 'none' | 'display-only'} select-mode - "always" also fires `elm-select` for an item that is selected already. "none" selects nothing, and "display-only" fires nothing either.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The same.
 * @fires {CustomEvent<GenlistEventDetail>} elm-select - The user selected an item.
 * @fires {CustomEvent<GenlistEventDetail>} elm-activate - The user double-clicked an item, or pressed Enter on it.
 */
export class ElmGenlist<Data = GenlistItem | string> extends ItemList<Data> {
  static override view = view;

  declare selectMode: SelectMode;

  readonly #viewport = new Viewport(this, this.entries, {
    groupOf: (entry) => this.#groupOf(entry),
    isUsual: ({ data }) => this.reader.style(data) !== 'group_index',
    drawRow: (row, entry, index) => this.#drawRow(row, entry, index),
  });
  readonly #typeAhead = new TypeAhead();
  /** The index that Shift selects from. */
  #rangeStart = -1;

  constructor() {
    super();
    const { element } = this.#viewport;
    element.addEventListener('focus', () => this.focus({ preventScroll: true }));
    for (const type of ['click', 'dblclick'] as const)
      element.addEventListener(type, (event) => this.#handleClick(event));
    this.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  /** Scrolls to an item. */
  showItem(index: number, position: ScrollPosition = 'nearest'): void {
    this.#viewport.show(this.checkIndex(index), oneOf('position', position, ['nearest', 'start', 'center', 'end']));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeSize(this, this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unobserveSize(this, this.#redraw);
    this.#viewport.clear();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    if (event.target !== this) return;
    super.handleEvent(event);
    if (event.type === 'focus' && this.activeIndex < 0 && this.matches(':focus-visible')) {
      const { selectedIndex } = this;
      this.activeIndex =
        selectedIndex < 0 ? this.#choosableFrom(this.entries.indexAt(this.#viewport.top), 1) : selectedIndex;
    }
    this.requestUpdate();
  }

  protected override prepare(skin: Skin): void {
    this.#viewport.clear();
    followScrollBar(skin, this.#viewport);
    onPartResized(skin, 'elm.swallow.content', this.#redraw);
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const { internals, entries } = this;
    const viewport = this.#viewport;
    swallowSized(skin, 'elm.swallow.content', viewport.element, { width: 0, height: 0 });
    if (skin.changed('scale', skin.edje.scale)) entries.forgetHeights();
    const hasFocus = this.matches(':focus-within');
    // The scrolling area hands the focus to the host, so the two make one tab stop.
    viewport.element.tabIndex = hasFocus || this.tabIndex < 0 || this.isDisabled ? -1 : 0;
    viewport.pinned = hasFocus ? this.activeIndex : -1;
    viewport.draw(skin);
    drawScrollBar(skin, viewport);
    internals.ariaMultiSelectable = `${this.multiple}`;
    internals.ariaRequired = this.required ? 'true' : null;
    internals.ariaActiveDescendantElement = viewport.rowOf(entries.list[viewport.pinned])?.element ?? null;
  }

  protected spliced(index: number, removed: number, added: number): void {
    const moved = (at: number): number =>
      Math.min(at < index ? at : Math.max(index, at + added - removed), this.itemCount - 1);
    this.activeIndex = moved(this.activeIndex);
    this.#rangeStart = moved(this.#rangeStart);
    this.#viewport.spliced(index, removed, added);
  }

  get #mode(): SelectMode {
    return modeOf(this, 'select-mode', SELECT_MODES);
  }

  get #selects(): boolean {
    return this.#mode === 'default' || this.#mode === 'always';
  }

  readonly #redraw = (): void => this.requestUpdate();

  /** As in EFL, an item style that no theme has gives way to "default". */
  #groupOf({ data }: Entry): ThemeGroup | undefined {
    const { theme, themeStyle } = this;
    const name = `item/${this.reader.style(data)}`;
    return (
      theme.find(`elm/genlist/${name}/${themeStyle}`) ??
      theme.resolve('genlist', name) ??
      theme.resolve('genlist', 'item/default')
    );
  }

  #drawRow(row: Row, entry: Entry, index: number): void {
    const { reader } = this;
    const isSelected = this.selection.has(entry);
    row.draw(entry, reader, {
      index,
      count: this.itemCount,
      isSelected: isSelected || (this.#selects && reader.isChoosable(entry.data) ? false : undefined),
      isActive: index === this.#viewport.pinned,
      isDisabled: this.isDisabled || reader.isDisabled(entry.data),
    });
  }

  #isChoosable(index: number): boolean {
    return index in this.entries.list && this.reader.isChoosable(this.itemAt(index));
  }

  /** The first choosable index from `start` on in a direction, or -1. */
  #choosableFrom(start: number, step: number): number {
    for (let index = start; index >= 0 && index < this.itemCount; index += step)
      if (this.#isChoosable(index)) return index;
    return -1;
  }

  #handleClick(event: MouseEvent): void {
    const index = this.#viewport.indexOfEvent(event);
    const path = event.composedPath();
    const inRow = path.slice(0, path.indexOf(event.currentTarget!)) as HTMLElement[];
    const isOnControl = inRow.some((at) => at.tabIndex >= 0);
    if (isOnControl || this.isDisabled || this.#mode === 'display-only' || !this.#isChoosable(index)) return;
    if (event.type === 'dblclick') return this.#announce('elm-activate', index);
    this.#goTo(index);
    this.#choose(index, event.shiftKey);
  }

  #handleKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (event.target !== this || event.defaultPrevented || event.altKey || this.isDisabled) return;
    const hasControl = event.ctrlKey || event.metaKey;
    const index = this.#indexForKey(event);
    const acts = this.#mode !== 'display-only';
    if (index >= 0) {
      if (this.#rangeStart < 0) this.#rangeStart = this.activeIndex;
      this.#goTo(index);
      if (this.multiple ? shiftKey : !hasControl) this.#choose(index, shiftKey);
      else this.#rangeStart = index;
    } else if (key === 'ArrowUp' || key === 'ArrowDown') spareArrows.add(event);
    else if ((key === ' ' || key === 'Enter') && acts && this.#isChoosable(this.activeIndex)) {
      const active = this.activeIndex;
      if (key === ' ' || !this.selection.has(this.entries.list[active]!)) this.#choose(active, shiftKey);
      if (key === 'Enter') this.#announce('elm-activate', active);
    } else if (key === 'a' && hasControl && this.multiple && this.#selects) {
      if (this.select(this.#choosableBetween(0, this.itemCount))) this.notify('input', 'change');
    } else if (!/^(Page|Home|End)/.test(key)) return;
    event.preventDefault();
  }

  #indexForKey(event: KeyboardEvent): number {
    const { entries, itemCount } = this;
    const active = this.activeIndex;
    const page = (step: number): number => {
      const index = entries.indexAt(entries.topOf(Math.max(0, active)) + step * this.#viewport.height);
      const found = this.#choosableFrom(index, step);
      return found < 0 ? this.#choosableFrom(index, -step) : found;
    };
    switch (event.key) {
      case 'ArrowDown':
        return this.#choosableFrom(active + 1, 1);
      case 'ArrowUp':
        return this.#choosableFrom(active - 1, -1);
      case 'Home':
        return this.#choosableFrom(0, 1);
      case 'End':
        return this.#choosableFrom(itemCount - 1, -1);
      case 'PageDown':
        return page(1);
      case 'PageUp':
        return page(-1);
    }
    const textAt = (index: number): string => (this.#isChoosable(index) ? this.reader.text(this.itemAt(index)) : '');
    return this.#typeAhead.find(event, itemCount, active, textAt);
  }

  #goTo(index: number): void {
    this.activeIndex = index;
    this.#viewport.show(index, 'nearest');
  }

  #choosableBetween(from: number, to: number): Entry[] {
    const entries = this.entries.list.slice(Math.min(from, to), Math.max(from, to) + 1);
    return entries.filter(({ data }) => this.reader.isChoosable(data));
  }

  /** With `multiple`, as in EFL, choosing an item turns it over and leaves the others as they are. */
  #choose(index: number, isRange: boolean): void {
    if (!this.#selects) return;
    const entry = this.entries.list[index]!;
    const wasSelected = this.selection.has(entry);
    let wanted = [entry];
    if (this.multiple && isRange && this.#rangeStart >= 0) wanted = this.#choosableBetween(this.#rangeStart, index);
    else {
      this.#rangeStart = index;
      if (this.multiple) wanted = [...this.selection, entry].filter((each) => each !== entry || !wasSelected);
    }
    const hasChanged = this.select(wanted);
    const announces = this.selection.has(entry) && (!wasSelected || this.#mode === 'always');
    if (hasChanged) this.notify('input', 'change');
    if (announces) this.#announce('elm-select', index, entry);
  }

  #announce(type: string, index: number, entry = this.entries.list[index]): void {
    if (entry) this.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { index, item: entry.data } }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-genlist': ElmGenlist;
  }
}
