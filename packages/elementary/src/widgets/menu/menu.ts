import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withOpenable } from '../../behaviors/openable.ts';
import { asMenu } from '../../popover/menu-placer.ts';
import { sideOf, type Placement } from '../../popover/placement.ts';
import { invokerOf, nameOf, TargetEvents } from '../../popover/triggers.ts';
import { afterListeners } from '../../support/default-action.ts';
import { elementById } from '../../support/dom.ts';
import { ElmMenuItem, itemsIn } from './menu-item.ts';
import { MenuList } from './menu-list.ts';
import view from './view.ts';

const targetEvents = new TargetEvents('contextmenu');

/**
 * A list of commands. It opens beside a button that names it in `popovertarget` or `commandfor`, or as the context menu
 * of the element that `for` names. One with no items does not open.
 *
 * The up and down arrows, Home, End and letters move among the items, and Enter or Space chooses one. The arrow towards
 * the line's end opens a submenu, and the other one closes it. Escape closes one level, and Tab all.
 *
 * The page hears `contextmenu` first, and may fill the menu or cancel it. A right click selects nothing: on a genlist
 * or a gengrid, `indexOfEvent` finds the item.
 *
 * @example
 * <elm-button popovertarget="edit">Edit</elm-button>
 * <elm-menu id="edit">
 *   <elm-menu-item icon="edit-copy" value="copy">Copy</elm-menu-item>
 *   <elm-menu-item separator></elm-menu-item>
 *   <elm-menu-item>Move to <elm-menu-item value="trash">Trash</elm-menu-item></elm-menu-item>
 * </elm-menu>
 *
 * @tag elm-menu
 * @slot - The `<elm-menu-item>`s.
 * @attr {string} for - The id of the element whose context menu it is. iOS has no gesture for that, so offer a button too.
 * @attr {'bottom' | 'top' | 'start' | 'end'} placement - The side of its button that it takes where there is room. The default is "bottom".
 * @fires {CustomEvent<MenuSelectDetail>} elm-select - The user chose an item. The `detail` has the `item` and its `value`.
 */
export class ElmMenu extends withOpenable(Widget) {
  static override view = view;
  static override events = [];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  declare for: string;
  declare placement: Placement;

  readonly #list: MenuList = new MenuList(
    () => this.items,
    () => {
      if (this.#isListOpen && !this.#list.hover.isOpen) this.open = this.#isListOpen = false;
      this.requestUpdate();
    },
  );
  #isListOpen = false;
  /** Where the user has asked for it as a context menu. */
  #point?: DOMRect;

  constructor() {
    super();
    this.#list.hover.rows.append(document.createElement('slot'));
    this.#list.hover.list.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  get items(): ElmMenuItem[] {
    return itemsIn(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    targetEvents.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    targetEvents.delete(this);
    this.#list.hover.layer.hide();
  }

  /** @internal */
  handleTargetEvent(event: Event): void {
    if (!this.#canOpen || event.composedPath().includes(this)) return;
    // The page's listeners may fill the menu for what was clicked, or cancel it. An inner target's menu wins.
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      event.preventDefault();
      this.close();
      this.#point = new DOMRect((event as MouseEvent).clientX, (event as MouseEvent).clientY);
      this.show();
    });
  }

  protected override update(changed: PropertyValues): void {
    const { hover } = this.#list;
    if (this.open && !this.#canOpen && document.readyState !== 'loading') this.open = false;
    super.update(changed);
    if (!this.open) return hover.close();
    if (!this.isConnected) return;
    if (!hover.element.parentNode) this.renderRoot.append(hover.element);
    if (!hover.isOpen) {
      const opener = this.#point ? undefined : (this.source ?? invokerOf(this));
      hover.open(opener, this.#point ?? opener ?? elementById(this, this.for));
      this.#isListOpen = true;
      this.#point = undefined;
      this.#list.focusFirst();
    }
    for (const item of this.items) item.requestUpdate();
    const group = this.theme.resolve('hover', 'base/menu', this.themeStyle);
    const scale = Math.max(0, this.inherit((scope) => scope.scale) ?? 0);
    const name =
      this.ariaLabel ?? nameOf(elementById(this, this.getAttribute('aria-labelledby')) ?? hover.layer.opener);
    this.#list.draw({ group, placer: asMenu(sideOf(this, 'bottom')), scale }, name);
  }

  get #canOpen(): boolean {
    return !this.isDisabled && !!this.querySelector(':scope > elm-menu-item:not([hidden], [separator])');
  }

  /** The keys that go from one level to another. */
  #handleKey(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key === 'Tab' && !event.defaultPrevented) return this.close();
    if (!(target instanceof ElmMenuItem) || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return;
    const parent = target.parentElement;
    if ((key === 'ArrowRight') !== this.isMirrored) target.openSubmenu(true);
    else (target.isExpanded ? target : parent instanceof ElmMenuItem ? parent : undefined)?.submenu?.hover.close();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-menu': ElmMenu;
  }
}
