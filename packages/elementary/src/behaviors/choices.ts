import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { attribute } from '../base/attribute-element.ts';
import { afterListeners } from '../support/default-action.ts';
import { isChoosable, itemsOf, overrides, selectedAmong, standingsOf, valueOf } from '../view/choices.ts';
import { standings, type ChoiceItem } from './choice-item.ts';
import { valueMissing, type FormControl, type Problem } from './form-control.ts';
import type { Constructor } from './mixin.ts';

/**
 * A form control whose value is a choice among its children, as that of `<select>` is. The children have
 * `withChoiceItem`. They take the focus, and one of them at a time is a tab stop.
 *
 * @attr {string} value - The value of the item that is selected at first, and again when the form is reset.
 * @attr {boolean} required - The form is not valid until an item is selected.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection.
 */
export declare abstract class Choices extends FormControl {
  required: boolean;
  /** The value of the first selected item, or "" with none. A value that no item has yet waits for such an item. */
  get value(): string;
  set value(value: string | null | undefined);
  get items(): ChoiceItem[];
  get selectedItems(): ChoiceItem[];
  /** @internal */
  formResetCallback(): void;
  /** @internal */
  formStateRestoreCallback(state: string): void;
  protected get isMultiple(): boolean;
  /** The items that the user can go to. */
  protected get choosableItems(): ChoiceItem[];
  /** Selects the items that have these values, and no others. It fires no event. */
  protected selectValues(values: readonly string[]): void;
  /** Selects these items and no others for the user, and tells the page if that is a change. */
  protected choose(items: readonly ChoiceItem[]): void;
  /** Hears a click or a "keydown" on an item that is not disabled, after the page's listeners. */
  protected abstract handleItemEvent(item: ChoiceItem, event: Event): void;
}

export function withChoices<Base extends Constructor<FormControl>>(
  base: Base,
  itemTag: string,
): Base & Constructor<Choices> {
  abstract class WithChoices extends (base as unknown as typeof FormControl) {
    static override events = [...super.events, 'click', 'keydown'];
    static override properties: PropertyDeclarations = {
      required: attribute(false),
      value: { attribute: false, noAccessor: true },
    };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'value'];
    }

    declare required: boolean;

    /** The values that a script has asked for. It is empty once the user has chosen, and absent while the markup decides. */
    #values?: readonly string[];
    /** The item that has the focus. */
    #current?: ChoiceItem;

    get value(): string {
      const [first] = this.selectedItems;
      return first ? valueOf(first) : '';
    }

    set value(value: string | null | undefined) {
      this.selectValues(value === null || value === undefined ? [] : [`${value}`]);
    }

    get items(): ChoiceItem[] {
      return itemsOf(this, itemTag) as ChoiceItem[];
    }

    get selectedItems(): ChoiceItem[] {
      return selectedAmong(this, this.items, this.isMultiple, this.#values);
    }

    override focus(options?: FocusOptions): void {
      if (this.isConnected) this.performUpdate();
      (this.#tabStop ?? this.elementById('control'))?.focus(options);
    }

    override blur(): void {
      this.#current?.blur();
      super.blur();
    }

    formResetCallback(): void {
      this.#select([], undefined);
    }

    formStateRestoreCallback(state: string): void {
      this.selectValues(JSON.parse(state) as string[]);
    }

    /** Only an item that bears on the value has the form told at once, since a long list gains its items one by one. */
    itemChanged(item: ChoiceItem): void {
      const wanted = this.#values ?? [this.getAttribute('value')];
      const matters = standings.get(item)?.isSelected || overrides.get(item) || item.hasAttribute('selected');
      if (matters || wanted.includes(valueOf(item))) this.commit();
      else this.requestUpdate();
    }

    setSelected(item: ChoiceItem, isSelected: boolean): void {
      if (isSelected && !this.isMultiple) return this.#select([item], []);
      overrides.set(item, isSelected);
      this.commit();
    }

    override handleEvent(event: Event): void {
      super.handleEvent(event);
      const { type } = event;
      const path = event.composedPath();
      const item = path.find(
        (node) => (node as Node).parentNode === this && (node as Element).localName === itemTag,
      ) as ChoiceItem | undefined;
      if (type === 'focus' || type === 'blur') {
        this.#current = type === 'focus' ? item : undefined;
        this.requestUpdate();
        // `autofocus` and a `<label>` reach only the control in the shadow root, which hands the focus on.
        if (type === 'focus' && event.target === this) this.#tabStop?.focus({ preventScroll: true });
      } else if (type === 'click' && (this.isDisabled || item?.disabled)) {
        event.preventDefault();
        event.stopImmediatePropagation();
        // A disabled item has nothing to take the focus of a press.
        if (!this.isDisabled) this.focus({ preventScroll: true });
      } else if (item && (type === 'click' || (type.startsWith('key') && event.target === item))) {
        afterListeners(event, () => {
          if (event.defaultPrevented) return;
          if (type === 'keypress') this.handleKey(event as KeyboardEvent);
          else this.handleItemEvent(item, event);
        });
      }
    }

    protected abstract handleItemEvent(item: ChoiceItem, event: Event): void;

    protected get isMultiple(): boolean {
      return false;
    }

    protected get choosableItems(): ChoiceItem[] {
      return this.items.filter(isChoosable);
    }

    /** As in `<select>`, a disabled item is not submitted. */
    protected override get formValue(): string | FormData | null {
      const values = this.selectedItems.filter((item) => !item.hasAttribute('disabled')).map(valueOf);
      if (values.length < 2 || !this.name) return values[0] ?? null;
      const data = new FormData();
      for (const value of values) data.append(this.name, value);
      return data;
    }

    protected override get formState(): string {
      return JSON.stringify(this.selectedItems.map(valueOf));
    }

    protected override get problem(): Problem | undefined {
      if (!this.required || this.selectedItems.length > 0) return undefined;
      const [flags, message] = valueMissing('radio');
      return [flags, message, this.choosableItems[0]];
    }

    protected selectValues(values: readonly string[]): void {
      this.#select([], values);
    }

    protected choose(items: readonly ChoiceItem[]): void {
      const before = new Set(this.selectedItems);
      if (items.length === before.size && items.every((item) => before.has(item))) return;
      this.#select(items, []);
      this.notify('input', 'change');
    }

    protected override update(changed: PropertyValues): void {
      this.commit();
      const { items } = this;
      standingsOf(items, this.selectedItems, this.themeStyle, this.#current).forEach((standing, index) => {
        const item = items[index]!;
        if (JSON.stringify(standing) === JSON.stringify(standings.get(item))) return;
        standings.set(item, standing);
        // An item that has not been upgraded yet reads its standing when it is.
        item.requestUpdate?.();
      });
      super.update(changed);
    }

    get #tabStop(): ChoiceItem | undefined {
      return this.items.find((item) => standings.get(item)?.isTabStop);
    }

    #select(items: readonly ChoiceItem[], values: readonly string[] | undefined): void {
      for (const item of this.items) overrides.delete(item);
      for (const item of items) overrides.set(item, true);
      this.#values = values;
      this.commit();
    }
  }
  return WithChoices as never;
}
