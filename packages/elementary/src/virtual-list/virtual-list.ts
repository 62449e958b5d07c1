import { isLaidOutByCss, observeSize, unobserveSize } from '@elementary-dom/edje/toolkit';
import { canDraw } from '../base/internals.ts';
import { oneOf } from '../support/checks.ts';
import { onPartResized } from '../theme/measures.ts';
import type { Skin } from '../theme/skin.ts';
import type { ThemeGroup } from '../theme/theme.ts';
import type { Entry } from './entries.ts';
import { ItemList } from './item-list.ts';
import { Lines, type Cells } from './lines.ts';
import type { Row, RowState } from './row.ts';
import { drawScrollBar, followScrollBar } from './scroll-bar.ts';
import { CONTENT, scrollerMarkup, THUMB } from './view.ts';
import { Viewport, type ScrollPosition } from './viewport.ts';

/** A list or a grid of any length, which has elements only for the items in view. */
export abstract class VirtualList<Data> extends ItemList<Data> {
  protected readonly lines = new Lines(this.entries, ({ data }) => this.reader.isHeading(data));
  protected readonly viewport: Viewport = new Viewport(this, this.entries, this.lines, {
    groupOf: (entry) => this.groupOf(entry),
    cellsFor: (width) => this.cellsFor?.(width),
    prepareRow: (row) => this.prepareRow?.(row),
    drawRow: (row, entry, index) => row.draw(entry, this.reader, this.stateOf(entry, index)),
  });

  /** Scrolls to an item. `position` is "nearest", "start", "center" or "end". */
  showItem(index: number, position: ScrollPosition = 'nearest'): void {
    this.viewport.show(this.checkIndex(index), oneOf('position', position, ['nearest', 'start', 'center', 'end']));
  }

  /** The index of the item that an event such as `contextmenu` is about, or -1. Call it in the event's listener. */
  indexOfEvent(event: Event): number {
    // What the keyboard causes is aimed at the list, not at a row.
    return event.composedPath()[0] === this.control ? this.activeIndex : this.viewport.indexOfEvent(event);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (canDraw()) observeSize(this, this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (canDraw()) unobserveSize(this, this.#redraw);
    this.viewport.clear();
  }

  /** The group that draws an item. */
  protected abstract groupOf(entry: Entry): ThemeGroup | undefined;

  /** Whether an item shows as one that could be selected. */
  protected abstract isSelectable(entry: Entry): boolean;

  /** How a grid divides this width. */
  protected cellsFor?(width: number): Cells;

  /** Called once for each new row, as the place to listen to its signals. */
  protected prepareRow?(row: Row): void;

  protected stateOf(entry: Entry, index: number): RowState {
    return {
      index,
      count: this.itemCount,
      isSelected: this.selection.has(entry) || (this.isSelectable(entry) ? false : undefined),
      isInGrid: !!this.lines.cells,
      isActive: index === this.viewport.pinned,
      isDisabled: this.isDisabled || this.reader.isDisabled(entry.data),
    };
  }

  /** The group `elm/CLASS/item/ITEM_STYLE/STYLE`. As in EFL, an item style that no theme has gives way to "default". */
  protected itemGroup(klass: string, { data }: Entry): ThemeGroup | undefined {
    const name = `item/${this.reader.style(data)}`;
    const { theme, themeStyle } = this;
    return (
      theme.find(`elm/${klass}/${name}/${themeStyle}`) ??
      theme.resolve(klass, name) ??
      theme.resolve(klass, 'item/default')
    );
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    const { viewport } = this;
    viewport.clear();
    viewport.element = this.elementFor(scrollerMarkup(skin));
    // With a stated minimum, the engine does not measure the scroller each time that a row changes.
    skin.changed(CONTENT, viewport.element);
    skin.need(CONTENT, 'SWALLOW')?.swallow(viewport.element, { min: { width: 0, height: 0 } });
    viewport.element.onscroll = this.#redraw;
    viewport.element.onfocus = () => this.control.focus({ preventScroll: true });
    followScrollBar(skin, viewport);
    // The rows have no room until the group is on the page. After that, CSS changes it only with the host's size or a bar.
    skin.edje.onSignal('show', '', this.#redraw);
    if (!isLaidOutByCss(skin.edje) || skin.part(THUMB)) onPartResized(skin, CONTENT, this.#redraw);
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const { viewport, control } = this;
    if (skin.changed('scale', skin.edje.scale)) this.lines.forgetHeights();
    const hasFocus = this.matches(':focus-within');
    // The scrolling area hands the focus to the control, so the two make one tab stop.
    viewport.element.tabIndex = hasFocus || this.isDisabled ? -1 : 0;
    viewport.pinned = hasFocus ? this.activeIndex : -1;
    viewport.draw(skin);
    drawScrollBar(skin, viewport);
    const active = viewport.rowOf(this.entries.list[viewport.pinned])?.element.id;
    if (!active) control.removeAttribute('aria-activedescendant');
    else if (active !== control.getAttribute('aria-activedescendant'))
      control.setAttribute('aria-activedescendant', active);
  }

  protected override spliced(index: number, removed: number, added: number): void {
    super.spliced(index, removed, added);
    this.lines.forgetFrom(index);
    this.viewport.spliced(index, removed, added);
  }

  protected restored(index: number): void {
    this.viewport.show(index, 'nearest');
  }

  readonly #redraw = (): void => this.requestUpdate();
}
