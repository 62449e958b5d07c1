import type { PropertyDeclarations } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { withRangeControl } from '../../behaviors/range-control.ts';
import { toNumber } from '../../support/numbers.ts';
import { defaultValueOf } from './view.ts';

/**
 * One value, or the two ends of a range.
 *
 * @attr {boolean} range - Gives it two thumbs, at `value` and `valueEnd`. A form gets both under `name`.
 * @attr {number} value-end - `valueEnd` at first, and after its form is reset. The default is `max`.
 */
export abstract class SliderValue extends withRangeControl(
  withField(withFormControl(withMembers(withInnerControl(Widget)))),
) {
  static override properties: PropertyDeclarations = {
    valueEnd: { noAccessor: true, attribute: false },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value-end'];
  }

  declare range: boolean;

  #end?: number;

  /** The upper end of a range. It is never below `value`. */
  get valueEnd(): number {
    return Math.max(
      this.current,
      this.limits.fit(toNumber(this.#end ?? this.getAttribute('value-end'), this.limits.max)),
    );
  }

  set valueEnd(value: number | string) {
    this.#end = toNumber(value, NaN);
    this.commit();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#end = undefined;
    super.formResetCallback();
  }

  /** @internal */
  override formStateRestoreCallback(state: string): void {
    const [value = '', end] = state.split(',');
    this.value = value;
    if (end) this.valueEnd = end;
  }

  /** One for each thumb. */
  protected get values(): number[] {
    return this.range ? [this.current, this.valueEnd] : [this.current];
  }

  protected get fallbackValue(): number {
    return defaultValueOf(this.limits, this.range);
  }

  protected override get formValue(): string | File | FormData | null {
    if (!this.range) return super.formValue;
    const data = new FormData();
    if (this.name) for (const value of this.values) data.append(this.name, `${value}`);
    return data;
  }

  protected override get formState(): string {
    return `${this.values}`;
  }

  /** Sets a thumb's value, short of the other thumb's. Says whether that changed it. */
  protected moveThumb(thumb: number, to: number): boolean {
    const { values } = this;
    const value = this.limits.fit(thumb ? Math.max(to, values[0]!) : Math.min(to, values[1] ?? to));
    if (value === values[thumb] || Number.isNaN(to)) return false;
    this[thumb ? 'valueEnd' : 'value'] = value;
    return true;
  }
}
