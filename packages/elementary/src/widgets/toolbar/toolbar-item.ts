import { instanceOf, naturalSize, type Size } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { Item, type ItemOwner } from '../../items/item.ts';
import { invoke, isOpen } from '../../support/commands.ts';
import { create, elementById } from '../../support/dom.ts';
import type { Markup } from '../../support/markup.ts';
import { warnOnce } from '../../support/warn.ts';
import type { SelectMode } from '../../support/modes.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import type { ShrinkMode } from './fit.ts';
import { currentStateOf, playStateChange, statesOf } from './item-states.ts';
import { panelOf } from './tab-panels.ts';
import view from './item.view.ts';

/** What the toolbar has decided for one of its items. */
export interface Placement {
  /** The toolbar's style. It is here so that an item is drawn again when it changes. */
  style: string;
  isTab: boolean;
  inMenu: boolean;
  isTabStop: boolean;
  isVertical: boolean;
  iconSize: number;
  order: 'first' | 'last' | 'only' | 'default';
  selectMode: SelectMode;
  shrinkMode: ShrinkMode;
  /** For the More item: whether what it opens is open. */
  isExpanded?: boolean;
}

export interface Bar extends ItemOwner {
  /** An item has become selected. */
  selectOnly(item: ElmToolbarItem): void;
}

const ALONE: Placement = {
  style: 'default',
  isTab: false,
  inMenu: false,
  isTabStop: true,
  isVertical: false,
  iconSize: 32,
  order: 'default',
  selectMode: 'none',
  shrinkMode: 'none',
};

/**
 * An item of an `<elm-toolbar>`, drawn by `elm/toolbar/item/STYLE` in the toolbar's style.
 *
 * An item with `<option>` children has states. It shows the label and the `icon` of one, and a click goes on to the next.
 * Neither such an item nor one with a `menu` is ever selected by a click.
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
  #objectSlot?: HTMLSlotElement;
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
    return !this.menu && !currentStateOf(this);
  }

  /** @internal */
  get description(): Markup['attributes'] {
    const { kind, selected, isChoosable } = this;
    const { isTab, inMenu, isVertical, isTabStop, selectMode, isExpanded } = this.#placement;
    if (kind === 'object') return {};
    if (kind === 'separator') {
      // A list of tabs may hold nothing but tabs.
      return isTab && !inMenu ? {} : { role: 'separator', 'aria-orientation': !isVertical && !inMenu && 'vertical' };
    }
    const selects = (selectMode === 'default' || selectMode === 'always') && isExpanded === undefined && this.selects;
    const menu = elementById(this, this.menu);
    const [role, selection] = inMenu
      ? [selects ? 'menuitemradio' : 'menuitem', 'aria-checked']
      : isTab
        ? ['tab', 'aria-selected']
        : ['button', 'aria-pressed'];
    return {
      role,
      tabindex: isChoosable && (isTabStop ? 0 : -1),
      [selection]: (selects || role === 'tab') && `${selected && selects}`,
      'aria-haspopup': !!this.menu && 'menu',
      'aria-expanded': (menu ? isOpen(menu) : isExpanded)?.toString(),
      'aria-disabled': !isChoosable && 'true',
    };
  }

  /** @internal */
  nextState(): void {
    const states = statesOf(this).filter((state) => !state.disabled);
    const next = states[(states.indexOf(currentStateOf(this)!) + 1) % states.length];
    if (!next || next === currentStateOf(this)) return;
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
    return this.separator ? 'separator' : this.#objects.length > 0 ? 'object' : 'item';
  }

  /** @internal */
  override get isChoosable(): boolean {
    return super.isChoosable && this.kind === 'item' && this.#placement.selectMode !== 'display-only';
  }

  /** @internal Its natural size as an item of the bar, also while it is drawn in the menu. */
  get sizeInBar(): Size {
    return this.#sizeInBar ?? this.naturalSize;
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

  protected override findGroup(): ThemeGroup | undefined {
    const { kind } = this;
    return this.resolveStyled(this.#placement.inMenu && kind !== 'object' ? 'menu' : 'toolbar', kind);
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    const { edje } = skin;
    edje.onSignal('elm,state,label_set,done', '*', () => edje.emit('elm,state,label,reset', 'elm'));
    edje.on('recalc', () => {
      const [width, height] = naturalSize(instanceOf(edje));
      if (width === this.naturalSize.width && height === this.naturalSize.height) return;
      this.naturalSize = { width, height };
      this.owner?.itemChanged(this);
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const panel = panelOf(this);
    // An id cannot be named from inside a shadow root, but an element can.
    if (panel || this.control.ariaControlsElements) this.control.ariaControlsElements = panel ? [panel] : null;
  }

  protected override claimClick(): void {
    if (this.isChoosable) super.claimClick();
  }

  protected override drawContent(skin: Skin): void {
    const { kind, label } = this;
    const { inMenu, isVertical, iconSize, order, shrinkMode } = this.#placement;
    skin.state(isVertical, 'elm,orient,vertical', 'elm,orient,horizontal');
    if (kind === 'object') {
      (this.#objectSlot ??= create('slot')).name = this.#objects[0]!.slot;
      skin.swallow('elm.swallow.object', this.#objectSlot);
    }
    if (kind !== 'item') return;
    const icon = currentStateOf(this)?.getAttribute('icon') ?? this.icon;
    if (inMenu) return void this.iconHolder.draw(skin, 'elm.swallow.content', icon);
    playStateChange(skin, this);
    skin.state(this.iconHolder.draw(skin, 'elm.swallow.icon', icon, iconSize), 'elm,icon,visible', 'elm,icon,hidden');
    skin.state(label, 'elm,text,visible', 'elm,text,hidden');
    skin.state(this.matches(':focus'), 'elm,state,focused', 'elm,state,unfocused');
    if (skin.changed('shrink', shrinkMode)) {
      skin.edje.emit(`elm,state,shrink,${shrinkMode === 'none' ? 'default' : shrinkMode}`, 'elm');
    }
    if (!skin.changed('order', order)) return;
    for (const place of order === 'only' ? ['first', 'last'] : [order])
      skin.edje.emit(`elm,order,${place},item`, 'elm');
  }

  get #objects(): Element[] {
    return [...this.children].filter(({ slot }) => slot === 'object' || slot === 'elm.swallow.object');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-toolbar-item': ElmToolbarItem;
  }
}
