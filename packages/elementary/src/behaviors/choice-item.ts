import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { Widget } from '../base/widget.ts';
import { overrides, valueOf, type Standing } from '../view/choices.ts';
import type { Constructor } from './mixin.ts';

/** What an item needs of the widget that it is in. */
export interface ChoiceOwner {
  readonly selectedItems: readonly Element[];
  itemChanged(item: Element): void;
  setSelected(item: Element, isSelected: boolean): void;
}

/** What each item's widget last told it. */
export const standings = new WeakMap<Element, Standing>();

/**
 * A child of a widget that has `withChoices`.
 *
 * @attr {string} value - What it stands for. The default is its text.
 * @attr {boolean} selected - Selects it at first, and again when the form is reset. The property says whether it is selected.
 */
export declare abstract class ChoiceItem extends Widget {
  get value(): string;
  set value(value: string);
  get selected(): boolean;
  set selected(isSelected: boolean);
  /** @internal */
  get standing(): Standing;
}

export function withChoiceItem<Base extends Constructor<Widget>>(base: Base): Base & Constructor<ChoiceItem> {
  abstract class WithChoiceItem extends (base as unknown as typeof Widget) {
    static override properties: PropertyDeclarations = {
      value: { attribute: false, noAccessor: true },
      selected: { attribute: false, noAccessor: true },
    };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'value', 'selected', 'hidden'];
    }

    /** The widget that it was in when it was connected, which has to hear that it has left. */
    #lastOwner?: ChoiceOwner;
    /** Its value at the last update, since a new text can change that. */
    #lastValue?: string;

    get value(): string {
      return valueOf(this);
    }

    set value(value: string) {
      this.setAttribute('value', value);
    }

    get selected(): boolean {
      return this.#owner?.selectedItems.includes(this) ?? overrides.get(this) ?? this.hasAttribute('selected');
    }

    set selected(isSelected: boolean | '') {
      // A framework that renders a bare attribute sets an empty string.
      const wanted = isSelected === '' || !!isSelected;
      if (this.#owner) this.#owner.setSelected(this, wanted);
      else overrides.set(this, wanted);
    }

    get standing(): Standing {
      return standings.get(this) ?? (this.view.initialState!(this, this) as { standing: Standing }).standing;
    }

    override connectedCallback(): void {
      // The widget has to update first, or each new item would work out its own standing from all the others.
      (this.#lastOwner = this.#owner)?.itemChanged(this);
      super.connectedCallback();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#lastOwner?.itemChanged(this);
      this.#lastOwner = undefined;
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      if (/^(value|selected|hidden|disabled)$/.test(name)) this.#lastOwner?.itemChanged(this);
    }

    /** The browser tells only form controls of a disabled fieldset. */
    protected override get isDisabled(): boolean {
      return super.isDisabled || !!this.parentElement?.matches(':disabled');
    }

    protected override update(changed: PropertyValues): void {
      const { value } = this;
      if (value !== (this.#lastValue ?? value)) this.#owner?.itemChanged(this);
      this.#lastValue = value;
      super.update(changed);
    }

    get #owner(): ChoiceOwner | undefined {
      const parent = this.parentElement;
      return parent && 'setSelected' in parent ? (parent as unknown as ChoiceOwner) : undefined;
    }
  }
  return WithChoiceItem as never;
}
