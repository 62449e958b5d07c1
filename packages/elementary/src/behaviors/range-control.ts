import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Widget } from '../base/widget.ts';
import { toNumber } from '../support/numbers.ts';
import { holdsFocus } from '../support/page.ts';
import { NumberRange } from '../view/range.ts';
import type { FormControl } from './form-control.ts';
import type { Constructor } from './mixin.ts';

/**
 * A number between two limits, kept valid as `<input type="range">` keeps its own. The `value` attribute is the default,
 * and the property is the state. Its view has `rangeAttributes`.
 *
 * @attr {number} value - The value at first, and after its form is reset.
 * @attr {number} min - The least value. The default is 0.
 * @attr {number} max - The greatest value. The default is 100.
 * @attr {number | 'any'} step - The values are `min` plus a whole number of these. The default is 1.
 * @fires {Event} input - The user is changing the value.
 * @fires {Event} change - The user has finished changing the value.
 */
export declare abstract class RangeControl extends Widget {
  min: number;
  max: number;
  step: number;
  get value(): number;
  set value(value: number | string);
  get valueAsNumber(): number;
  set valueAsNumber(value: number);
  stepUp(steps?: number): void;
  stepDown(steps?: number): void;
  formResetCallback(): void;
  formStateRestoreCallback(state: string): void;
  /** The value, without settling it. */
  protected get current(): number;
  /** What stands in for a value that is absent or is no number. */
  protected abstract get fallbackValue(): number;
  /** @internal The limits and steps that its attributes give. */
  get limits(): NumberRange;
  /** The value that a key asks for, from the present one; `undefined` for any other key. `arrows` gives their steps. */
  protected valueForKey(event: KeyboardEvent, from: number, arrows: Record<string, number>): number | undefined;
  /** Takes a turn of the wheel and gives its direction, or 0 where it is the page's, as it is unless the widget has the focus. */
  protected takeWheel(event: WheelEvent): number;
}

export function withRangeControl<Base extends Constructor<FormControl>>(base: Base): Base & Constructor<RangeControl> {
  abstract class WithRangeControl extends (base as unknown as typeof FormControl) {
    static override events = [...super.events, 'keydown', 'wheel'];
    static override properties: PropertyDeclarations = { value: { noAccessor: true, attribute: false } };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'value'];
    }

    /** What was set, made valid only when it is next read: frameworks set `value` and `max` in any order. */
    #value?: number;
    #limits: NumberRange | undefined;

    get limits(): NumberRange {
      return (this.#limits ??= new NumberRange(this));
    }

    get value(): number {
      const { current } = this;
      if (this.#value !== undefined) this.#value = current;
      return current;
    }

    set value(value: number | string) {
      this.#value = toNumber(value, NaN);
      this.commit();
    }

    get valueAsNumber(): number {
      return this.value;
    }

    set valueAsNumber(value: number) {
      this.value = value;
    }

    stepUp(steps = 1): void {
      this.value = this.value + steps * this.limits.stepSize;
    }

    stepDown(steps = 1): void {
      this.stepUp(-steps);
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      this.#limits = undefined;
      super.attributeChangedCallback(name, old, value);
    }

    formResetCallback(): void {
      this.#value = undefined;
      this.commit();
    }

    formStateRestoreCallback(state: string): void {
      this.value = state;
    }

    protected get current(): number {
      return this.limits.fit(toNumber(this.#value ?? this.getAttribute('value'), undefined) ?? this.fallbackValue);
    }

    protected abstract get fallbackValue(): number;

    protected override get formValue(): string | FormData {
      return `${this.current}`;
    }

    protected valueForKey(event: KeyboardEvent, from: number, arrows: Record<string, number>): number | undefined {
      const { key, altKey, ctrlKey, metaKey } = event;
      if (altKey || ctrlKey || metaKey || event.defaultPrevented || this.isDisabled) return undefined;
      const { min, max, stepSize } = this.limits;
      const page = Math.max(stepSize, (max - min) / 10);
      const values: Record<string, number> = { PageUp: from + page, PageDown: from - page, Home: min, End: max };
      return arrows[key] ? from + arrows[key] * stepSize : values[key];
    }

    protected takeWheel(event: WheelEvent): number {
      if (!event.cancelable || event.ctrlKey || !event.deltaY || this.isDisabled || !holdsFocus(this)) return 0;
      event.preventDefault();
      return -Math.sign(event.deltaY);
    }
  }
  return WithRangeControl as never;
}
