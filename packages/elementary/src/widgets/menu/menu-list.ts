import { moveAlong } from '../../items/list-keys.ts';
import { TypeAhead } from '../../items/keys.ts';
import { Hover, type HoverLook } from '../../popover/hover.ts';

/** The milliseconds that the pointer must rest before a submenu opens or closes. It may cross other items on its way in. */
const REST_TIME = 180;

export interface MenuEntry extends HTMLElement {
  readonly label: string;
  readonly isChoosable: boolean;
  readonly submenu?: MenuList;
  openSubmenu(takesFocus: boolean): void;
}

/** One level of a menu: its items in a hover, and the way that keys and the pointer move among them. */
export class MenuList {
  readonly hover: Hover;

  readonly #items: () => MenuEntry[];
  #restTimer?: ReturnType<typeof setTimeout>;
  #pointedAt?: MenuEntry;

  constructor(items: () => MenuEntry[], onChange: () => void) {
    this.#items = items;
    this.hover = new Hover(() => {
      if (!this.hover.isOpen) this.#reset();
      onChange();
    });
    const { list } = this.hover;
    const typeAhead = new TypeAhead();
    list.role = 'menu';
    list.addEventListener('keydown', (event) => this.#isOwn(event) && moveAlong(event, items(), typeAhead));
    // A key takes over from the pointer.
    list.addEventListener('keydown', () => clearTimeout(this.#restTimer), true);
    list.addEventListener('pointermove', (event) => this.#follow(event));
    list.addEventListener('pointerleave', () => this.#pointAt(undefined));
    list.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  /** Where every item is disabled, the list takes the focus. */
  focusFirst(): void {
    this.hover.layer.focus(() => this.#items().find((item) => item.isChoosable) ?? this.hover.list);
  }

  draw(look: HoverLook, name: string | undefined): void {
    this.hover.list.ariaLabel = name ?? null;
    this.hover.draw(look);
  }

  /** Whether an event is from this level, and not from a submenu. */
  #isOwn(event: Event): boolean {
    return event.composedPath().find((at) => (at as Element).role === 'menu') === this.hover.list;
  }

  #follow(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const path = event.composedPath();
    this.#pointAt(this.#isOwn(event) ? this.#items().find((item) => path.includes(item)) : undefined);
  }

  #pointAt(item: MenuEntry | undefined): void {
    if (item === this.#pointedAt) return;
    this.#pointedAt = item;
    clearTimeout(this.#restTimer);
    if (!item?.isChoosable) return;
    // The focus is the highlight, and its arrival closes another item's submenu.
    const highlight = (): void => item.focus({ preventScroll: true });
    if (!this.#items().some((each) => each.submenu?.hover.isOpen)) highlight();
    this.#restTimer = setTimeout(() => {
      highlight();
      item.openSubmenu(false);
    }, REST_TIME);
  }

  #reset(): void {
    this.#pointAt(undefined);
    for (const item of this.#items()) item.submenu?.hover.layer.hide();
  }
}
