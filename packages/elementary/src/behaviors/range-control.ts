import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../base/attribute-element.ts';
import type { Widget } from '../base/widget.ts';
import { toNumber } from '../support/numbers.ts';
import { holdsFocus } from '../support/page.ts';
import type { FormControl } from './form-control.ts';
import type { Constructor } from './mixin.ts';

/** Drops the error that binary fractions gather, so that three steps of 0.1 are 0.3. */
const tidy = (value: number): number => +value.toPrecision(15);

/**
 * A number between two limits, kept valid as `<input type="range">` keeps its own. The `value` attribute is the default,
 * and the property is the state.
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
  /** `max`, which is never below `min`. */
  protected get top(): number;
  /** How far a key moves the value. */
  protected get stepSize(): number;
  /** The nearest valid value. */
  protected fit(value: number): number;
  /** The value that a key asks for, from the present one; `undefined` for any other key. `arrows` gives their steps. */
  protected valueForKey(event: KeyboardEvent, from: number, arrows: Record<string, number>): number | undefined;
  /** Takes a turn of the wheel and gives its direction, or 0 where it is the page's, as it is unless the widget has the focus. */
  protected takeWheel(event: WheelEvent): number;
  /** States a value and its limits to assistive technology. */
  protected describe(target: ARIAMixin, now: number, text: string, min?: number, max?: number): void;
}

export function withRangeControl<Base extends Constructor<FormControl>>(base: Base): Base & Constructor<RangeControl> {
  abstract class WithRangeControl extends (base as unknown as typeof FormControl) {
    static override events = [...super.events, 'keydown', 'wheel'];
    static override properties: PropertyDeclarations = {
      value: { noAccessor: true, attribute: false },
      min: attribute(0),
      max: attribute(100),
      step: attribute(1),
    };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'value'];
    }

    declare min: number;
    declare max: number;
    declare step: number;

    /** What was set, made valid only when it is next read: frameworks set `value` and `max` in any order. */
    #value?: number;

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
      this.value = this.value + steps * this.stepSize;
    }

    stepDown(steps = 1): void {
      this.stepUp(-steps);
    }

    formResetCallback(): void {
      this.#value = undefined;
      this.commit();
    }

    formStateRestoreCallback(state: string): void {
      this.value = state;
    }

    protected get current(): number {
      return this.fit(toNumber(this.#value ?? this.getAttribute('value'), undefined) ?? this.fallbackValue);
    }

    protected abstract get fallbackValue(): number;

    protected get top(): number {
      return Math.max(this.min, this.max);
    }

    protected get stepSize(): number {
      const { step } = this;
      return this.#isStepless ? (this.top - this.min) / 100 : step > 0 ? step : 1;
    }

    get #isStepless(): boolean {
      return this.getAttribute('step')?.toLowerCase() === 'any';
    }

    protected override get formValue(): string | FormData {
      return `${this.current}`;
    }

    protected fit(value: number): number {
      const { min, top } = this;
      const clamped = Math.min(top, Math.max(min, value));
      if (this.#isStepless) return tidy(clamped);
      const step = this.stepSize;
      const base = toNumber(this.getAttribute('min'), undefined) ?? toNumber(this.getAttribute('value'), 0);
      // Whole numbers have no error to drop, and dropping it is slow.
      if ([clamped, base, step].every(Number.isSafeInteger) && (clamped - base) % step === 0) return clamped + 0;
      // Rounding at the size of the base keeps a sum near zero clean too.
      const places = Math.min(100, Math.max(0, 14 - Math.floor(Math.log10(Math.abs(base) + Math.abs(clamped) + step))));
      const at = (steps: number): number => +(base + steps * step).toFixed(places) + 0;
      const steps = Math.round(+((clamped - base) / step).toPrecision(14));
      return [at(steps), at(steps - 1), at(steps + 1)].find((near) => near >= min && near <= top) ?? clamped;
    }

    protected valueForKey(event: KeyboardEvent, from: number, arrows: Record<string, number>): number | undefined {
      const { key, altKey, ctrlKey, metaKey } = event;
      if (altKey || ctrlKey || metaKey || event.defaultPrevented || this.isDisabled) return undefined;
      const { min, top, stepSize } = this;
      const page = Math.max(stepSize, (top - min) / 10);
      const values: Record<string, number> = { PageUp: from + page, PageDown: from - page, Home: min, End: top };
      return arrows[key] ? from + arrows[key] * stepSize : values[key];
    }

    protected takeWheel(event: WheelEvent): number {
      if (!event.cancelable || event.ctrlKey || !event.deltaY || this.isDisabled || !holdsFocus(this)) return 0;
      event.preventDefault();
      return -Math.sign(event.deltaY);
    }

    protected describe(target: ARIAMixin, now: number, text: string, min = this.min, max = this.top): void {
      target.ariaValueNow = `${now}`;
      target.ariaValueMin = `${min}`;
      target.ariaValueMax = `${max}`;
      target.ariaValueText = text || null;
    }
  }
  return WithRangeControl as never;
}
