import { observeSize, unobserveSize } from '@elementary-dom/edje/toolkit';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { owners } from '../../items/item.ts';
import { inArrowArea, itemForKey } from '../../items/keys.ts';
import { reveal } from '../../support/dom.ts';
import { modeOf, SELECT_MODES, type SelectMode } from '../../support/modes.ts';
import { lengthIn, onPartResized, tellEdges } from '../../theme/measures.ts';
import type { Skin } from '../../theme/skin.ts';
import { Arrangement } from './arrangement.ts';
import { SHRINK_MODES, type ShrinkMode } from './fit.ts';
import { hasPanels, isTabList } from './placement.ts';
import { ElmToolbarItem, type Bar } from './toolbar-item.ts';
import { showPanels } from './tab-panels.ts';
import view from './view.ts';

/** Elementary's own. */
const ICON_SIZE = 32;

const SCROLLS = new Map([
  ['elm,action,left', [-1, 0]],
  ['elm,action,right', [1, 0]],
  ['elm,action,up', [0, -1]],
  ['elm,action,down', [0, 1]],
]);

/**
 * A row or column of `<elm-toolbar-item>`s. It is one tab stop, within which the arrow keys, Home and End move, and
 * Enter and Space click. It is a list of tabs in the style "tabbar", or where an item has a `panel`. With panels, one
 * tab is always selected, and the arrow keys select as they move.
 *
 * Give an item with no text an `aria-label` or a `title`. A tab bar usually goes with `select-mode="always"` and
 * `shrink-mode="expand"`. Unlike Elementary's, its scroll arrows scroll it and do not move the selection, and its items
 * cannot be reordered.
 *
 * On a page that a framework hydrates, write what the toolbar would add: `selected` on the first tab, and `role`,
 * `tabindex`, `aria-label` and `hidden` on the panels.
 *
 * | `shrink-mode` | Items that do not fit |
 * |---|---|
 * | `none` | There are none: the toolbar does not shrink. |
 * | `hide` | Are hidden, the lowest `priority` first, and among equals the last. |
 * | `menu` | Go to a menu behind the More item, in that same order. |
 * | `scroll` | Are scrolled to. |
 * | `expand` | Are scrolled to. Items stretch to fill the bar, and those at or below `standard-priority` go to a panel behind the More item. |
 *
 * Translatable: "More".
 *
 * @example
 * <elm-toolbar select-mode="none" aria-label="File">
 *   <elm-toolbar-item icon="document-open" priority="1">Open</elm-toolbar-item>
 *   <elm-toolbar-item icon="document-save">Save</elm-toolbar-item>
 *   <elm-toolbar-item separator></elm-toolbar-item>
 *   <elm-toolbar-item icon="document-print">Print</elm-toolbar-item>
 * </elm-toolbar>
 *
 * @example
 * <elm-toolbar style="tabbar" aria-label="Settings">
 *   <elm-toolbar-item panel="account">Account</elm-toolbar-item>
 *   <elm-toolbar-item panel="privacy">Privacy</elm-toolbar-item>
 * </elm-toolbar>
 * <section id="account">Your name and address.</section>
 * <section id="privacy" hidden>Who can see you.</section>
 *
 * @tag elm-toolbar
 * @slot - The items. One that shows behind the More item is given a `slot` attribute.
 * @csspart more - The More item.
 * @attr {'default' | 'always' | 'none' | 'display-only'} select-mode - Whether a click selects and unselects an item, only selects it, only clicks it, or does nothing.
 * @attr {'none' | 'hide' | 'scroll' | 'menu' | 'expand'} shrink-mode - What becomes of the items that do not fit. The default is "menu".
 * @attr {boolean} vertical - Makes it a column.
 * @attr {boolean} homogeneous - Gives all items the same length.
 * @attr {number} align - Where the items go in a longer bar, from 0 to 1. The default is 0.5.
 * @attr {number} icon-size - The size of the icons, before the scale. The default is the theme's.
 * @attr {number} standard-priority - Items of this priority or lower never show in a bar that hides items or has a More item.
 * @attr {string} more-label - The label of the More item.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 */
export class ElmToolbar extends withInnerControl(Widget) {
  static override view = view;
  static override events = ['focusin'];

  declare selectMode: SelectMode;
  declare shrinkMode: ShrinkMode;
  declare vertical: boolean;
  declare homogeneous: boolean;
  declare align: number;
  declare iconSize: number;
  declare standardPriority: number;
  declare moreLabel: string;

  readonly #arrangement: Arrangement;
  /** The item that last had the focus. */
  #current?: ElmToolbarItem;
  #tabStop?: ElmToolbarItem;
  /** The selected item that was last scrolled to. */
  #revealed?: ElmToolbarItem;

  constructor() {
    super();
    const bar: Bar = {
      widget: this,
      itemChanged: () => this.requestUpdate(),
      choose: (item) => this.#choose(item as ElmToolbarItem),
      selectOnly: (item) => {
        if (item.parentNode === this) for (const other of this.items) if (other !== item) other.selected = false;
      },
    };
    owners.set(this, bar);
    const { viewport } = (this.#arrangement = new Arrangement(this, bar));
    viewport.addEventListener('scroll', this.#showScroll);
    viewport.addEventListener('focus', () => this.focus({ preventScroll: true }));
    this.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  get items(): ElmToolbarItem[] {
    return [...this.children].filter((child) => child instanceof ElmToolbarItem);
  }

  get selectedItem(): ElmToolbarItem | undefined {
    return this.items.find((item) => item.selected);
  }

  /** The selected item's value; empty for none. */
  get value(): string {
    return this.selectedItem?.value ?? '';
  }

  set value(value: string) {
    const wanted = this.items.find((item) => item.kind === 'item' && item.value === `${value}`);
    for (const item of this.items) item.selected = item === wanted;
  }

  override focus(options?: FocusOptions): void {
    this.#tabStop?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeSize(this.#arrangement.gauge, this.#follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unobserveSize(this.#arrangement.gauge, this.#follow);

    this.#arrangement.release();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    if (event.composedPath()[0] === this.elementById('control')) return this.focus();
    const item = this.#itemOf(event);
    if (!item || !this.#arrangement.inBar.includes(item)) return;
    this.#current = item;
    this.requestUpdate();
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    this.shadowRoot!.getElementById('unmeasured')?.remove();
    onPartResized(skin, 'elm.swallow.content', this.#showScroll);
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const { items, internals } = this;
    const shrinkMode = modeOf(this, 'shrink-mode', SHRINK_MODES);
    if (this.#selectMode === 'always' && !this.selectedItem)
      items.find((item) => item.isChoosable && item.selects)?.toggleAttribute('selected');
    showPanels(items);
    internals.states[shrinkMode === 'none' ? 'add' : 'delete']('rigid');
    if (this.isDisabled) this.#arrangement.isOpen = false;
    this.#arrangement.draw(skin, items, shrinkMode);
    this.#placeItems(skin, items, shrinkMode);
    this.#showScroll();
  }

  protected override handleSignal(emission: string): void {
    const [x = 0, y = 0] = SCROLLS.get(emission) ?? [];
    const { viewport } = this.#arrangement;
    if (x || y)
      viewport.scrollBy(((this.isMirrored ? -x : x) * viewport.clientWidth) / 2, (y * viewport.clientHeight) / 2);
  }

  get #selectMode(): SelectMode {
    if (!this.hasAttribute('select-mode') && hasPanels(this)) return 'always';
    return modeOf(this, 'select-mode', SELECT_MODES);
  }

  #placeItems(skin: Skin, items: ElmToolbarItem[], shrinkMode: ShrinkMode): void {
    const { inBar, behindMore, more, isOpen } = this.#arrangement;
    const inMenu = new Set(this.#arrangement.inMenu);
    const stops = inBar.filter((item) => item.isChoosable);
    const current = stops.find((item) => item === this.#current);
    this.#tabStop = current ?? stops.find((item) => item.selected) ?? stops[0];
    if (more) more.selected = isOpen || behindMore.some((item) => item.selected);
    const iconSize = Math.round(this.iconSize * skin.edje.scale);
    const common = {
      style: this.themeStyle,
      isTab: isTabList(this, this.themeStyle),
      isVertical: this.vertical,
      iconSize: iconSize > 0 ? iconSize : lengthIn(skin, 'icon_size', ICON_SIZE),
      selectMode: this.#selectMode,
      shrinkMode,
    };
    for (const item of more ? [...items, more] : items) {
      const [isFirst, isLast] = [item === inBar[0], item === inBar.at(-1)];
      item.setPlacement({
        ...common,
        inMenu: inMenu.has(item),
        isTabStop: item === this.#tabStop,
        order: isFirst ? (isLast ? 'only' : 'first') : isLast ? 'last' : 'default',
        isExpanded: item === more ? isOpen : undefined,
      });
    }
  }

  readonly #follow = ({ width, height }: DOMRectReadOnly): void => {
    if (!width && !height) return;
    this.#arrangement.size = { width: Math.round(width), height: Math.round(height) };
    this.requestUpdate();
  };

  readonly #showScroll = (): void => {
    const { viewport, inBar, size } = this.#arrangement;
    if (!this.skin || !size || !viewport.clientWidth) return;
    const selected = inBar.find((item) => item.selected);
    if (selected && selected !== this.#revealed) reveal(selected, viewport);
    this.#revealed = selected;
    tellEdges(this.skin, viewport);
  };

  #itemOf(event: Event): ElmToolbarItem | undefined {
    return event.composedPath().find((at) => at instanceof ElmToolbarItem);
  }

  #handleKey(event: KeyboardEvent): void {
    const arrangement = this.#arrangement;
    const item = this.#itemOf(event);
    const stops = arrangement.reachable.filter((each) => each.isChoosable);
    if (event.defaultPrevented || !item || !stops.includes(item)) return;
    const wraps = !inArrowArea(this);
    const next = itemForKey(event, stops, item, { isColumn: this.vertical, isMirrored: this.isMirrored, wraps });
    const opens = !next && wraps && item === arrangement.more && event.key === 'ArrowDown';
    if (next) {
      next.focus();
      if (next.panel) this.#choose(next);
    } else if (item.menu && event.key === (this.vertical ? 'ArrowRight' : 'ArrowDown')) item.toggleMenu(item);
    else if (opens || (event.key === 'Escape' && arrangement.isOpen)) arrangement.isOpen = opens;
    else return;
    event.preventDefault();
  }

  #choose(item: ElmToolbarItem): void {
    const arrangement = this.#arrangement;
    // An item that is behind the More item leaves the screen, so its menu opens beside that one.
    const anchor = arrangement.behindMore.includes(item) ? arrangement.more! : item;
    arrangement.isOpen = item === arrangement.more && !arrangement.isOpen;
    if (item.menu) item.toggleMenu(anchor);
    else item.nextState();
    const mode = this.#selectMode;
    if (item === arrangement.more || !item.selects || !(mode === 'default' || (mode === 'always' && !item.selected)))
      return;
    item.selected = !item.selected;
    for (const type of ['input', 'change'])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-toolbar': ElmToolbar;
  }
}
