import { instanceOf, naturalSize, observeSize, unobserveSize, type Size } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { Item, type ItemOwner } from '../../items/item.ts';
import { invoke, isOpen } from '../../support/commands.ts';
import { elementById } from '../../support/dom.ts';
import { warnOnce } from '../../support/warn.ts';
import type { Skin } from '../../theme/skin.ts';
import { currentStateOf, endStateMove, statesOf } from './item-states.ts';
import { panelOf } from './tab-panels.ts';
import view, { ICON } from './item.view.ts';
import { ALONE, isSelectable, kindOf, type Placement } from './placement.ts';

export interface Bar extends ItemOwner {
  /** An item has become selected. */
  selectOnly(item: ElmToolbarItem): void;
}

/**
 * An item of an `<elm-toolbar>`.
 *
 * An item with `<option>` children has states. It shows the label and the `icon` of one, and a click goes on to the
 * next. Neither such an item nor one with a `menu` is ever selected by a click.
 *
 * @example
 * <elm-toolbar-item>
 *   <option value="paused" icon="media-playback-start">Play</option>
 *   <option value="playing" icon="media-playback-pause">Pause</option>
 * </elm-toolbar-item>
 *
 * @tag elm-toolbar-item
 * @slot object - Any element, such as a search field. The item then only holds it.
 * @attr {boolean} selected - Whether it is the selected item.
 * @attr {boolean} separator - Makes it a line between items.
 * @attr {number} priority - Items of a higher priority stay in the bar for longer as it shrinks. The default is 0.
 * @attr {string} panel - The id of the element that shows while it is selected. That gets the role "tabpanel", the item's name, and `hidden` at other times.
 * @attr {string} menu - The id of the `<elm-menu>` that a click or the down arrow opens.
 * @attr {string} state - The value of the `<option>` that it shows. The default is the first.
 * @fires {Event} elm-state-change - A click has taken it to its next state. It bubbles.
 */
export class ElmToolbarItem extends Item {
  static override view = view;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'state', 'title'];
  }

  declare selected: boolean;
  declare separator: boolean;
  declare priority: number;
  declare panel: string;
  declare menu: string;

  /** @internal The least size that its group needs. */
  naturalSize: Size = { width: 0, height: 0 };

  #placement = ALONE;
  #sizeInBar?: Size;

  /** The value of the state that it shows; empty where it has no states. */
  get state(): string {
    return currentStateOf(this)?.value ?? '';
  }

  set state(value: string) {
    this.setAttribute('state', value);
  }

  override get label(): string {
    return currentStateOf(this)?.label ?? super.label;
  }

  override set label(text: string) {
    super.label = text;
  }

  /** @internal */
  get hasIcon(): boolean {
    return !!(this.icon || this.querySelector(':scope > :is([slot=icon], [slot="elm.swallow.icon"], option[icon])'));
  }

  /** @internal Whether a click may select it. */
  get selects(): boolean {
    return isSelectable(this);
  }

  /** @internal */
  get placement(): Placement {
    return this.#placement;
  }

  /** @internal */
  get isMenuOpen(): boolean {
    const menu = elementById(this, this.menu);
    return !!menu && isOpen(menu);
  }

  /** @internal */
  nextState(): void {
    const index = currentStateOf(this)?.index;
    const others = statesOf(this).filter((state) => !state.isDisabled && state.index !== index);
    const next = others.find((state) => state.index > index!) ?? others[0];
    if (!next) return;
    this.state = next.value;
    this.dispatchEvent(new Event('elm-state-change', { bubbles: true }));
  }

  /** @internal */
  toggleMenu(anchor: ElmToolbarItem): void {
    const menu = elementById(this, this.menu);
    if (!menu) return warnOnce('bad-attribute', `<elm-toolbar-item menu="${this.menu}"> names no element.`);
    invoke(menu, { command: 'toggle-popover', source: anchor, wasOpen: isOpen(menu), isAnnounced: true });
    menu.addEventListener('elm-close', () => this.requestUpdate(), { once: true });
    this.requestUpdate();
  }

  /** @internal */
  get kind(): 'item' | 'separator' | 'object' {
    return kindOf(this);
  }

  /** @internal */
  override get isChoosable(): boolean {
    return super.isChoosable && this.kind === 'item' && this.#placement.selectMode !== 'display-only';
  }

  /** @internal Its natural size as an item of the bar, also while it is drawn in the menu. */
  get sizeInBar(): Size {
    return this.#sizeInBar ?? this.naturalSize;
  }

  /** @internal Its toolbar hides an item that has no place. */
  setSpare(isSpare: boolean): void {
    this.internals.states[isSpare ? 'add' : 'delete']('spare');
  }

  /** @internal */
  setPlacement(placement: Placement): void {
    if (JSON.stringify(placement) === JSON.stringify(this.#placement)) return;
    if (placement.inMenu) this.#sizeInBar ??= this.naturalSize;
    else if (this.#sizeInBar) [this.naturalSize, this.#sizeInBar] = [this.#sizeInBar, undefined];
    this.#placement = placement;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.selected) this.owner?.selectOnly(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'selected' && value !== null) this.owner?.selectOnly(this);
    if (/^(priority|separator|panel|menu|aria-label)$/.test(name)) this.owner?.itemChanged(this);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    if (this.kind === 'object') return;
    super.handleEvent(event);
    if (event.type === 'focus' || event.type === 'blur') this.requestUpdate();
  }

  protected override get owner(): Bar | undefined {
    return super.owner as Bar | undefined;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    const { edje } = skin;
    edje.onSignal('elm,state,label_set,done', '*', () => endStateMove(skin, currentStateOf(this)));
    edje.on('recalc', () => {
      this.#watchText(this.renderRoot.querySelector('[part~=elm-text]'));
      const [width, height] = naturalSize(instanceOf(edje));
      if (width === this.naturalSize.width && height === this.naturalSize.height) return;
      this.naturalSize = { width, height };
      this.owner?.itemChanged(this);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watchText(null);
  }

  /** The bar fixes the item's size, so in WebKit a font that arrives shows only in the size of the text. */
  #watchText(text: Element | null): void {
    if (text === this.#text) return;
    if (this.#text) unobserveSize(this.#text, this.#measureAgain);
    this.#text = this.isConnected ? text : null;
    if (this.#text) observeSize(this.#text, this.#measureAgain);
  }

  #text: Element | null = null;

  readonly #measureAgain = (): void => {
    if (document.fonts.size > 0) requestAnimationFrame(() => this.skin && instanceOf(this.skin.edje).invalidate());
  };

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const panel = panelOf(this);
    // An id cannot be named from inside a shadow root, but an element can.
    if (panel || this.control.ariaControlsElements) this.control.ariaControlsElements = panel ? [panel] : null;
  }

  protected override claimClick(): void {
    if (this.isChoosable) super.claimClick();
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    if (this.kind === 'item' && !this.#placement.inMenu) {
      skin.state(this.matches(':focus'), 'elm,state,focused', 'elm,state,unfocused');
    }
  }

  /** The icon has exactly the size that the toolbar gives. */
  protected override fillParts(skin: Skin): void {
    super.fillParts(skin);
    const { iconSize } = this.#placement;
    const icon = skin.placed?.get(ICON) && this.elementById('icon');
    const isResized = skin.changed('icon size', iconSize);
    if (!(skin.changed('sized icon', icon) || isResized) || !icon) return;
    const size = { width: iconSize, height: iconSize };
    skin.part(ICON, 'SWALLOW')?.swallow(icon, { min: size, max: size });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-toolbar-item': ElmToolbarItem;
  }
}
