import { Widget } from '../base/widget.ts';
import { withInnerControl } from '../behaviors/inner-control.ts';
import { withPressable } from '../behaviors/pressable.ts';
import type { Skin } from '../theme/skin.ts';
import { withFormMembers } from './form-members.ts';

/** What an item needs of the widget that it is in. */
export interface ItemOwner {
  readonly widget: { readonly themeStyle: string };
  /** The item has another size, text or state. */
  itemChanged(item: Item): void;
  /** The user has clicked it. */
  choose(item: Item): void;
}

/** By the parent of the items. */
export const owners = new WeakMap<Node, ItemOwner>();

/**
 * An item of a toolbar or of a hoversel.
 *
 * @slot - The label.
 * @slot icon - An icon of any kind.
 * @attr {string} icon - The name of a standard icon.
 * @attr {string} value - What stands for the item. The default is its label.
 * @fires {MouseEvent} click - The user chose it. Cancelling the event keeps the selection as it is.
 */
export abstract class Item extends withPressable(withFormMembers(withInnerControl(Widget))) {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'hidden'];
  }

  declare icon: string;
  abstract readonly selected: boolean;

  get value(): string {
    return this.getAttribute('value') ?? this.label;
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }

  /** @internal Whether the keyboard can go to it. */
  get isChoosable(): boolean {
    return !this.isDisabled && !this.hidden;
  }

  /** The browser tells only form controls of a disabled fieldset. */
  protected override get isDisabled(): boolean {
    return super.isDisabled || !!this.closest('fieldset:disabled');
  }

  protected get owner(): ItemOwner | undefined {
    return owners.get(this.parentNode!);
  }

  protected override draw(skin: Skin): void {
    const { selected } = this;
    // EFL's items set the same parts for several states, so the one that must show goes last.
    if (!selected) skin.state(false, 'elm,state,selected', 'elm,state,unselected');
    super.draw(skin);
    const summary = [this.label, this.value, this.icon, this.isChoosable, this.hidden, selected];
    if (skin.changed('summary', summary.join('\0'))) this.owner?.itemChanged(this);
  }

  /** A theme may draw a standard icon differently while its item is selected. */
  protected override fillParts(skin: Skin): void {
    super.fillParts(skin);
    const icon = this.elementById('icon');
    if (icon instanceof Widget && skin.changed('icon selected', this.selected || undefined)) {
      icon.emit(this.selected ? 'elm,state,selected' : 'elm,state,unselected');
    }
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown' || event.key !== 'Enter') return;
    event.preventDefault();
    this.clickByKey();
  }

  protected activate(event: Event): () => void {
    return () => {
      if (!event.defaultPrevented) this.owner?.choose(this);
      // EFL's items drop their highlight at the end of every press.
      if (this.selected) this.emit('elm,state,selected');
    };
  }
}
