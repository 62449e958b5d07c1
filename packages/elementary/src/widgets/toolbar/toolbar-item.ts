import type { Size } from '@elementary-dom/edje/toolkit';
import { Item, type ItemOwner } from '../../items/item.ts';
import { assign, create } from '../../support/dom.ts';
import type { SelectMode } from '../../support/modes.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import type { ShrinkMode } from './fit.ts';
import view from './item.view.ts';

/** What the toolbar has decided for one of its items. */
export interface Placement {
  /** The toolbar's style. It is here so that an item is drawn again when it changes. */
  style: string;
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
 * @tag elm-toolbar-item
 * @slot object - Any element, such as a search field. The item then only holds it.
 * @attr {boolean} selected - Whether it is the selected item.
 * @attr {boolean} separator - Makes it a line between items.
 * @attr {number} priority - Items of a higher priority stay in the bar for longer as it shrinks. The default is 0.
 */
export class ElmToolbarItem extends Item {
  static override view = view;

  declare selected: boolean;
  declare separator: boolean;
  declare priority: number;

  #placement = ALONE;
  #objectSlot?: HTMLSlotElement;
  #sizeInBar?: Size;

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
    if (name === 'priority' || name === 'separator') this.owner?.itemChanged(this);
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

  protected override get tabStop(): number | undefined {
    return this.isChoosable ? (this.#placement.isTabStop ? 0 : -1) : undefined;
  }

  protected override findGroup(): ThemeGroup | undefined {
    const { kind } = this;
    return this.resolveStyled(this.#placement.inMenu && kind !== 'object' ? 'menu' : 'toolbar', kind);
  }

  protected override claimClick(): void {
    if (this.isChoosable) super.claimClick();
  }

  protected override drawContent(skin: Skin): void {
    const { kind, label } = this;
    const { inMenu, isVertical, iconSize, order, shrinkMode } = this.#placement;
    this.#describe();
    skin.state(isVertical, 'elm,orient,vertical', 'elm,orient,horizontal');
    if (kind === 'object') {
      assign((this.#objectSlot ??= create('slot')), this.#objects);
      skin.swallow('elm.swallow.object', this.#objectSlot);
    }
    if (kind !== 'item') return;
    if (inMenu) return super.drawContent(skin);
    skin.state(
      this.iconHolder.draw(skin, 'elm.swallow.icon', this.icon, iconSize),
      'elm,icon,visible',
      'elm,icon,hidden',
    );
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

  #describe(): void {
    const { kind, internals, selected } = this;
    const { style, inMenu, isVertical, selectMode, isExpanded } = this.#placement;
    const isMore = isExpanded !== undefined;
    const selects = (selectMode === 'default' || selectMode === 'always') && !isMore;
    let role = style === 'tabbar' ? 'tab' : 'button';
    if (inMenu) role = selects ? 'menuitemradio' : 'menuitem';
    if (kind !== 'item') role = kind === 'separator' ? 'separator' : 'none';
    const state = (isWanted: boolean): string | null => (isWanted ? `${selected && !isMore}` : null);
    Object.assign(internals, {
      role,
      ariaPressed: state(selects && role === 'button'),
      ariaSelected: state(role === 'tab'),
      ariaChecked: state(role === 'menuitemradio'),
      ariaExpanded: isMore ? `${isExpanded}` : null,
      ariaDisabled: kind === 'item' && !this.isChoosable ? 'true' : null,
      ariaOrientation: kind === 'separator' && !isVertical && !inMenu ? 'vertical' : null,
    });
    this.nameAs(kind === 'item' ? this.label || this.title || this.icon : '');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-toolbar-item': ElmToolbarItem;
  }
}
