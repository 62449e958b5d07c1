import type { Size } from '@elementary-dom/edje/toolkit';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { hasIcon } from '../icon/view.ts';
import { create } from '../../support/dom.ts';
import { owners } from '../../items/item.ts';
import { TypeAhead } from '../../items/keys.ts';
import { moveAlong } from '../../items/list-keys.ts';
import { Hover } from '../../popover/hover.ts';
import { asMenu } from '../../popover/menu-placer.ts';
import { fingerSize, swallowSized } from '../../theme/measures.ts';
import { translate } from '../../support/words.ts';
import { fit, type ShrinkMode } from './fit.ts';
import { Panel } from './panel.ts';
import { cellOf, createSlot, moveTo, Row, totalLength, type Cell } from './row.ts';
import type { Bar, ElmToolbarItem } from './toolbar-item.ts';
import type { ElmToolbar } from './toolbar.ts';

const MORE_ICON = 'toolbar/more_menu';

/** Where a toolbar's items are: in the bar, hidden, or behind the More item in a menu or a panel. */
export class Arrangement {
  readonly #row = new Row('');
  readonly viewport = Object.assign(create('div', 'viewport', this.#row.element), { tabIndex: -1 });
  /** It has the host's size, and its strut gives the host the natural length of all its items. */
  readonly gauge = create('div', 'gauge', create('div'));
  /** The gauge's size, once it is known. */
  size?: Size;
  more?: ElmToolbarItem;
  inBar: ElmToolbarItem[] = [];
  behindMore: ElmToolbarItem[] = [];

  readonly #toolbar: ElmToolbar;
  #menu?: Hover;
  #panel?: Panel;

  constructor(toolbar: ElmToolbar, bar: Bar) {
    this.#toolbar = toolbar;
    owners.set(this.#row.element, bar);
  }

  get isOpen(): boolean {
    return !!(this.#menu ?? this.#panel)?.isOpen;
  }

  set isOpen(isOpen: boolean) {
    if (isOpen === this.isOpen) return;
    if (!isOpen && this.#panel?.element.matches(':focus-within')) this.more?.focus();
    if (this.#panel) this.#panel.isOpen = isOpen;
    if (isOpen) {
      this.#menu?.open(this.more);
      this.#menu?.layer.focus(() => this.behindMore.find((item) => item.isChoosable));
    } else this.#menu?.close();
    this.#toolbar.requestUpdate();
  }

  get inMenu(): ElmToolbarItem[] {
    return this.#menu?.layer.isShown ? this.behindMore : [];
  }

  /** The items that the bar's arrow keys go through. */
  get reachable(): ElmToolbarItem[] {
    return [...this.inBar, ...(this.#panel?.isOpen ? this.behindMore : [])];
  }

  draw(skin: Skin, items: ElmToolbarItem[], mode: ShrinkMode): void {
    const { vertical, standardPriority, align, theme, themeStyle } = this.#toolbar;
    const finger = fingerSize(skin);
    const cells = items.filter((item) => !item.hidden).map((item) => cellOf(item, vertical, finger));
    const more = this.#prepareMore(mode, items);
    const moreCell = more && cellOf(more, vertical, finger);
    if (this.#toolbar.homogeneous) equalize(cells);

    // The More item counts also while it is hidden, so that the bar keeps its breadth as it shrinks.
    // A hidden item's size is an estimate, so an item that is as high by its contents speaks for it.
    const hasLikeItem = !vertical && cells.some(({ item }) => item.label && item.hasIcon === !!more?.icon);
    const breadth = [...cells, cells[0] && !hasLikeItem ? moreCell : undefined].reduce(
      (most, cell) => Math.max(most, cell?.breadth ?? 0),
      0,
    );
    swallowSized(skin, 'elm.swallow.content', this.viewport, vertical ? sizeOf(breadth, 0) : sizeOf(0, breadth));
    const axis = vertical ? 'height' : 'width';
    const frame = skin.edje.minSize()[axis];

    // The More item counts only where it shows at any size.
    const isAlwaysShort = moreCell && cells.some(({ priority }) => priority <= standardPriority);
    const natural = isAlwaysShort ? [...cells.filter((cell) => cell.priority > standardPriority), moreCell] : cells;
    this.#setNaturalLength(`${axis}: ${totalLength(natural) + frame}px;`);

    const room = (this.size?.[axis] ?? Infinity) - frame;
    const { bar, rest } = fit(cells, { mode, room, standardPriority, moreLength: moreCell?.length ?? 0 });
    const showsMore = !!moreCell && rest.length > 0;

    if (showsMore) bar.push(moreCell);
    else this.isOpen = false;
    if (more) more.hidden = !showsMore;
    this.inBar = bar.map(({ item }) => item);
    this.behindMore = showsMore ? rest.map(({ item }) => item) : [];
    this.#row.place(bar, vertical, mode === 'expand', align);
    this.viewport.classList.toggle('scrolls', mode !== 'hide' && mode !== 'menu');

    const styled = (klass: string, group: string): GroupAddress | undefined =>
      theme.resolve(klass, group, themeStyle, true);
    const perRow = bar.filter(({ isSeparator }) => !isSeparator).length;
    const inPanel = this.#panel?.hasOpened ? rest : [];
    this.#panel?.draw(styled('toolbar', 'more'), skin, inPanel, perRow, vertical);
    moveTo('menu', this.inMenu);
    this.#menu?.draw({ group: styled('hover', 'base/menu'), placer: asMenu('bottom'), scale: skin.edje.scale });
    const placed = new Set([...this.inBar, ...inPanel.map(({ item }) => item), ...this.inMenu]);
    moveTo(
      '',
      items.filter((item) => !placed.has(item)),
    );
    for (const item of items) item.setSpare(!placed.has(item));
  }

  /** Closes what is open, and lets go of the groups that only the page keeps alive. */
  release(): void {
    this.#menu?.layer.hide();
    this.#menu?.element.remove();
    this.#panel?.destroy();
    this.#menu = this.#panel = undefined;
  }

  /** The host may grow with it. Fitting to the old size would hide items for a moment, and cost them the focus. */
  #setNaturalLength(declaration: string): void {
    const { gauge } = this;
    const { style } = gauge.firstChild as HTMLElement;
    if (!gauge.parentNode) this.#toolbar.shadowRoot!.prepend(gauge);
    if (style.cssText === declaration) return;
    style.cssText = declaration;
    if (this.size && gauge.offsetWidth) this.size = sizeOf(gauge.offsetWidth, gauge.offsetHeight);
  }

  #prepareMore(mode: ShrinkMode, items: ElmToolbarItem[]): ElmToolbarItem | undefined {
    const toolbar = this.#toolbar;
    if (!!this.#menu !== (mode === 'menu') || !!this.#panel !== (mode === 'expand')) this.release();
    if (mode !== 'menu' && mode !== 'expand') {
      this.more?.remove();
      return (this.more = undefined);
    }
    const more = (this.more ??= this.#row.element.appendChild(create('elm-toolbar-item')));
    const label = toolbar.hasAttribute('more-label') ? toolbar.moreLabel : translate(toolbar, 'More');
    if (more.label !== label) more.label = label;
    // An icon of its own would make a bar of text alone twice as broad.
    const icon = hasIcon(toolbar.theme, MORE_ICON) ? MORE_ICON : 'go-down';
    more.icon = items.some((item) => item.hasIcon) ? icon : '';
    more.ariaHasPopup = mode === 'menu' ? 'menu' : null;
    more.setAttribute('part', 'more');
    if (mode === 'menu') this.#menu ??= this.#createMenu();
    else if (toolbar.isConnected) this.#panel ??= new Panel();
    if (this.#menu) this.#menu.list.ariaLabel = label;
    const element = (this.#menu ?? this.#panel)?.element;
    // The panel's items belong to the bar's role, and a menu may not be inside that.
    const parent = this.#panel ? toolbar.shadowRoot!.getElementById('control')! : toolbar.shadowRoot!;
    if (element && !element.parentNode) parent.append(element);
    return more;
  }

  #createMenu(): Hover {
    const menu = new Hover(() => this.#toolbar.requestUpdate());
    const typeAhead = new TypeAhead();
    menu.list.role = 'menu';
    menu.rows.append(createSlot('menu'));
    menu.list.addEventListener('keydown', (event) => {
      if (event.key === 'Tab') menu.close();
      else moveAlong(event, this.behindMore, typeAhead);
    });
    return menu;
  }
}

const sizeOf = (width: number, height: number): Size => ({ width, height });

function equalize(cells: Cell[]): void {
  const longest = cells.reduce((most, { length }) => Math.max(most, length), 0);
  for (const cell of cells) if (!cell.isSeparator) cell.length = longest;
}
