import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import { asMenu } from '../../popover/menu-placer.ts';
import { modeOf } from '../../support/modes.ts';
import { innerSkin } from '../../theme/inner-skin.ts';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { drawIcon, showsSomething } from '../../view/item.ts';
import { isElement, labelNodesOf, textOf } from '../../view/source.ts';
import view from './item.view.ts';
import { MenuList } from './menu-list.ts';

const TAG = 'elm-menu-item';
const ICON = 'elm.swallow.content';
const TYPES = ['normal', 'checkbox', 'radio'] as const;

/** The `detail` of a menu's `elm-select`. */
export interface MenuSelectDetail {
  item: ElmMenuItem;
  value: string;
}

export const itemsIn = (parent: Element): ElmMenuItem[] =>
  [...parent.children].filter((child) => child instanceof ElmMenuItem);

/**
 * An item of an `<elm-menu>`. Items inside it are its submenu.
 *
 * @example
 * <elm-menu-item type="checkbox" value="wrap" checked>Wrap lines</elm-menu-item>
 *
 * @tag elm-menu-item
 * @slot - The label, and the items of its submenu.
 * @slot icon - An icon of any kind.
 * @attr {string} value - What stands for the item. The default is its label.
 * @attr {string} icon - The name of a standard icon.
 * @attr {'normal' | 'checkbox' | 'radio'} type - Choosing a checkbox toggles it. Choosing a radio unchecks the radios next to it. With no type, an item that has been `checked` is a checkbox.
 * @attr {boolean} checked - Whether it shows its mark, in the place of an icon.
 * @attr {boolean} separator - Makes it a line between items.
 * @fires {MouseEvent} click - The user chose it. Cancelling the event keeps the menu as it is.
 * @fires {CustomEvent<MenuSelectDetail>} elm-select - The user chose it, and the menu has begun to close. It bubbles to the menu.
 */
export class ElmMenuItem extends withPressable(withInnerControl(Widget)) {
  static override view = view;

  declare separator: boolean;
  declare checked: boolean;
  declare type: '' | (typeof TYPES)[number];
  declare icon: string;

  /** @internal It is made when it first opens. */
  submenu?: MenuList;

  #hasBeenChecked = false;

  get value(): string {
    return this.getAttribute('value') ?? this.label;
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }

  /** The text of the children that are neither items nor in a slot. */
  override get label(): string {
    return textOf(this.#labelNodes);
  }

  override set label(text: string) {
    for (const node of this.#labelNodes) node.remove();
    this.prepend(text);
  }

  /** The items of its submenu. */
  get items(): ElmMenuItem[] {
    return itemsIn(this);
  }

  /** @internal */
  get isChoosable(): boolean {
    return !this.separator && !this.hidden && !this.isDisabled;
  }

  /** @internal */
  get mark(): 'checkbox' | 'radio' | undefined {
    const type = this.type ? modeOf(this, 'type', TYPES) : this.#hasBeenChecked ? 'checkbox' : 'normal';
    return type === 'normal' || this.separator || this.hasSubmenu ? undefined : type;
  }

  /** @internal */
  get hasSubmenu(): boolean {
    return !!this.querySelector(`:scope > ${TAG}`);
  }

  /** @internal */
  get isExpanded(): boolean {
    return !!this.submenu?.hover.isOpen;
  }

  /** @internal */
  get menuStyle(): string | undefined {
    return this.closest('elm-menu')?.themeStyle;
  }

  // A shadow root that delegated the focus would hand it to the submenu as readily as to the item.
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.control?.focus(options);
  }

  /** @internal */
  openSubmenu(takesFocus: boolean): void {
    if (!this.isChoosable || !this.items.some((item) => !item.hidden)) return;
    const submenu = (this.submenu ??= new MenuList(
      () => this.items,
      () => this.requestUpdate(),
    ));
    if (!submenu.hover.element.parentNode) this.renderRoot.append(submenu.hover.element);
    submenu.hover.open(this);
    if (takesFocus) submenu.focusFirst();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.submenu?.hover.layer.hide();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'checked' || value === null) return;
    this.#hasBeenChecked = true;
    for (const other of this.#otherRadios) other.checked = false;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    const path = event.composedPath();
    if (path.find((at) => at instanceof ElmMenuItem) !== this || path.includes(this.submenu?.hover.element as Node))
      return;
    super.handleEvent(event);
    if (event.type === 'blur') this.requestUpdate();
  }

  protected override get takesClicks(): boolean {
    return this.isChoosable;
  }

  /** Items of a menu that has never opened cost no group. */
  protected override findGroup(): GroupAddress | undefined {
    const parent = this.parentElement as Partial<{ open: boolean; isExpanded: boolean }> | null;
    const isNeeded = this.skin || (parent?.isExpanded ?? parent?.open ?? true);
    return isNeeded ? super.findGroup() : undefined;
  }

  protected override draw(skin: Skin): void {
    if (!this.separator) this.#drawContent(skin);
    const isHighlighted = this.isExpanded || this.shadowRoot!.activeElement === this.control;
    // EFL's items set the same parts for several states, so the one that must show goes last.
    if (!isHighlighted) skin.state(false, 'elm,state,selected', 'elm,state,unselected');
    super.draw(skin);
    if (isHighlighted) skin.state(true, 'elm,state,selected', 'elm,state,unselected');
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { submenu, theme, items } = this;
    if (!submenu?.hover.isOpen) return;
    if (!this.isChoosable || items.length === 0) return submenu.hover.close();
    submenu.hover.take(items);
    for (const item of items) item.requestUpdate();
    const style = this.menuStyle ?? 'default';
    const group = theme.resolve('hover', 'base/submenu', style, true);
    submenu.draw({ group, placer: asMenu('right'), scale: this.skin?.edje.scale ?? 0 }, this.label);
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown' || event.key !== 'Enter') return;
    event.preventDefault();
    this.click();
  }

  protected activate(event: Event): () => void {
    return () => {
      if (event.defaultPrevented) return;
      if (this.hasSubmenu) return this.openSubmenu(true);
      if (this.mark) this.checked = this.mark === 'radio' || !this.checked;
      this.closest('elm-menu')?.close();
      const detail: MenuSelectDetail = { item: this, value: this.value };
      this.dispatchEvent(new CustomEvent('elm-select', { bubbles: true, detail }));
    };
  }

  get #labelNodes(): ChildNode[] {
    return labelNodesOf(this).filter((node) => !isElement(node) || node.localName !== TAG) as unknown as ChildNode[];
  }

  /** The radios before and after it, as far as the next item of another kind. */
  get #otherRadios(): ElmMenuItem[] {
    const isRadio = (element: Element | null): element is ElmMenuItem =>
      element instanceof ElmMenuItem && element.mark === 'radio';
    const found = [];
    for (const step of isRadio(this) ? (['previousElementSibling', 'nextElementSibling'] as const) : []) {
      for (let other = this[step]; isRadio(other); other = other[step]) found.push(other);
    }
    return found;
  }

  #drawContent(skin: Skin): void {
    const { mark, checked, theme } = this;
    skin.label('elm.text', this.label, showsSomething(this.#labelNodes));
    if (mark) {
      // The mark takes the part from an icon that was there.
      skin.placed?.delete(ICON);
      const klass = mark === 'radio' ? 'radio' : 'check';
      const own = theme.resolve('menu', klass, this.menuStyle, true);
      const plain = theme.find(`elm/${klass}/base/default`);
      // EFL's menus have no marks, and its applications put a check or a radio there.
      const group = own?.file !== skin.file && plain?.file === skin.file ? plain : own;
      const inner = innerSkin(skin, ICON, group, ({ edje }, element) => {
        element.inert = true;
        edje.mount(element, { fit: true });
      });
      inner?.edje.instantly(() => inner.state(checked, `elm,state,${klass},on`, `elm,state,${klass},off`));
    } else drawIcon(skin, ICON, this, this.icon);
    // The labels of one level line up.
    const withIcon = '[icon], [checked], [type=checkbox], [type=radio], :has(> [slot=icon])';
    skin.shows('icon', mark || this.parentElement?.querySelector(`:scope > :is(${withIcon})`));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-menu-item': ElmMenuItem;
  }
}
