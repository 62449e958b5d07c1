import { spareArrows } from '../focus/spare-arrow.ts';
import { TypeAhead } from '../items/keys.ts';
import { modeOf, SELECT_MODES, type SelectMode } from '../support/modes.ts';
import type { Skin } from '../theme/skin.ts';
import type { Entry } from './entries.ts';
import type { GenlistItem } from './item-class.ts';
import { VirtualList } from './virtual-list.ts';

/** The `detail` of the events that a genlist or a gengrid fires about one item. */
export interface GenlistEventDetail<Data = GenlistItem | string> {
  index: number;
  item: Data;
}

/**
 * What the pointer and the keyboard do in a genlist or a gengrid.
 *
 * @attr {'default' | 'always' | 'none' | 'display-only'} select-mode - "always" also fires `elm-select` for an item that is selected already. "none" selects nothing, and "display-only" fires nothing either.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 * @fires {CustomEvent<GenlistEventDetail>} elm-select - The user selected an item. The `detail` of each `elm-` event has the `item` and its `index`.
 * @fires {CustomEvent<GenlistEventDetail>} elm-activate - The user double-clicked an item, or pressed Enter on it.
 */
export abstract class SelectableList<Data> extends VirtualList<Data> {
  static override events = [...super.events, 'keydown'];

  declare selectMode: SelectMode;

  readonly #typeAhead = new TypeAhead();
  /** The index that Shift selects from. */
  #rangeStart = -1;

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'focus' || event.type === 'blur') this.requestUpdate();
  }

  protected isSelectable({ data }: Entry): boolean {
    return this.#selects && this.reader.isChoosable(data);
  }

  /** Whether the keyboard stops at an item. */
  protected isReachable({ data }: Entry): boolean {
    return this.reader.isChoosable(data);
  }

  /**
   * Where the left or right arrow leads, with a `step` of 1 in the direction of reading. That is -1 for nowhere, and
   * nothing where the list does not use these keys.
   */
  protected abstract moveSideways(step: number): number | undefined;

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    const { element } = this.viewport;
    element.onclick = element.ondblclick = (event) => {
      const index = this.viewport.indexOfEvent(event);
      const path = event.composedPath();
      const inRow = path.slice(0, path.indexOf(element)) as HTMLElement[];
      const isOnControl = inRow.some((at) => at.tabIndex >= 0 || at.shadowRoot?.delegatesFocus);
      if (!isOnControl && !this.isDisabled && this.#canReach(index)) this.handleClick(event, index);
    };
  }

  protected override draw(skin: Skin): void {
    if (this.activeIndex < 0 && this.control.matches(':focus-visible')) {
      const { selectedIndex } = this;
      this.activeIndex =
        selectedIndex < 0 ? this.reachableFrom(this.lines.indexAt(this.viewport.top), 1) : selectedIndex;
    }
    super.draw(skin);
  }

  protected override spliced(index: number, removed: number, added: number): void {
    super.spliced(index, removed, added);
    const moved = (at: number): number =>
      Math.min(at < index ? at : Math.max(index, at + added - removed), this.itemCount - 1);
    this.activeIndex = moved(this.activeIndex);
    this.#rangeStart = moved(this.#rangeStart);
  }

  /** Hears a click or a double click on a row that the keyboard could reach. */
  protected handleClick(event: MouseEvent, index: number): void {
    if (!this.#actsOn(index)) return;
    if (event.type === 'dblclick') return this.announce('elm-activate', index);
    this.#goTo(index);
    this.#choose(index, event.shiftKey);
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    const { key, shiftKey } = event;
    if (event.type !== 'keydown' || event.altKey || this.isDisabled) return;
    const hasControl = event.ctrlKey || event.metaKey;
    const active = this.activeIndex;
    const index = this.#indexForKey(event);
    if (index === undefined) {
      if ((key === ' ' || key === 'Enter') && this.#actsOn(active)) {
        if (key === ' ' || !this.selection.has(this.entries.list[active]!)) this.#choose(active, shiftKey);
        if (key === 'Enter') this.announce('elm-activate', active);
      } else if (key === 'a' && hasControl && this.multiple && this.#selects) {
        if (this.select(this.#choosableBetween(0, this.itemCount))) this.notify('input', 'change');
      } else return;
    } else if (index < 0) spareArrows.add(event);
    // A branch that has only opened or closed leaves the selection as it is.
    else if (index !== active || !/^Arrow(Left|Right)$/.test(key)) {
      if (this.#rangeStart < 0) this.#rangeStart = active;
      this.#goTo(index);
      if (this.multiple ? shiftKey : !hasControl) this.#choose(index, shiftKey);
      else this.#rangeStart = index;
    }
    event.preventDefault();
  }

  /** The first index that the keyboard stops at, from `start` on in a direction, or -1. */
  protected reachableFrom(start: number, step: number): number {
    for (let index = start; index >= 0 && index < this.itemCount; index += step)
      if (this.#canReach(index)) return index;
    return -1;
  }

  protected announce(type: string, index: number, entry = this.entries.list[index]): void {
    if (entry) this.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { index, item: entry.data } }));
  }

  get #mode(): SelectMode {
    return modeOf(this, 'select-mode', SELECT_MODES);
  }

  get #selects(): boolean {
    return this.#mode === 'default' || this.#mode === 'always';
  }

  #canReach(index: number): boolean {
    return index in this.entries.list && this.isReachable(this.entries.list[index]!);
  }

  #actsOn(index: number): boolean {
    return this.#mode !== 'display-only' && index in this.entries.list && this.reader.isChoosable(this.itemAt(index));
  }

  /** Where a key leads: -1 for nowhere, and nothing for a key that does not move. */
  #indexForKey(event: KeyboardEvent): number | undefined {
    const { key } = event;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        return this.#moveByLine(key === 'ArrowDown' ? 1 : -1);
      case 'ArrowRight':
      case 'ArrowLeft':
        return this.moveSideways((key === 'ArrowRight') === this.isMirrored ? -1 : 1);
      case 'Home':
        return this.reachableFrom(0, 1);
      case 'End':
        return this.reachableFrom(this.itemCount - 1, -1);
      case 'PageDown':
      case 'PageUp':
        return this.#moveByPage(key === 'PageDown' ? 1 : -1);
    }
    const textAt = (index: number): string => (this.#canReach(index) ? this.reader.text(this.itemAt(index)) : '');
    const found = this.#typeAhead.find(event, this.itemCount, this.activeIndex, textAt);
    return found < 0 ? undefined : found;
  }

  /** In a grid, this keeps to the column. */
  #moveByLine(step: number): number {
    let index = this.activeIndex;
    if (index < 0) return this.reachableFrom(index + step, step);
    const column = this.lines.columnOf(index);
    do index = this.lines.neighbourOf(index, step, column);
    while (index >= 0 && !this.#canReach(index));
    return index;
  }

  #moveByPage(step: number): number {
    const { lines } = this;
    const from = Math.max(0, this.activeIndex);
    const index = lines.indexAt(lines.topOf(from) + step * this.viewport.height, lines.columnOf(from));
    const found = this.reachableFrom(index, step);
    return found < 0 ? this.reachableFrom(index, -step) : found;
  }

  #goTo(index: number): void {
    this.activeIndex = index;
    this.viewport.show(index, 'nearest');
  }

  #choosableBetween(from: number, to: number): Entry[] {
    const entries = this.entries.list.slice(Math.min(from, to), Math.max(from, to) + 1);
    return entries.filter(({ data }) => this.reader.isChoosable(data));
  }

  /** With `multiple`, as in EFL, choosing an item turns it over and leaves the others as they are. */
  #choose(index: number, isRange: boolean): void {
    if (!this.isSelectable(this.entries.list[index]!)) return;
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
    if (announces) this.announce('elm-select', index, entry);
  }
}
