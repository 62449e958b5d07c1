// The limits and steps that an element's attributes give its number, as they do for `<input type="range">`.
import { toNumber } from '../support/numbers.ts';
import type { SourceElement } from './source.ts';

export const rangeAttributes = { min: 0, max: 100, step: 1 };

/** Drops the error that binary fractions gather, so that three steps of 0.1 are 0.3. */
const tidy = (value: number): number => +value.toPrecision(15);

export class NumberRange {
  readonly min: number;
  /** This is the `max` attribute, but never below `min`. */
  readonly max: number;
  /** This is how far a key moves the value. */
  readonly stepSize: number;
  /** Steps are counted from this value. With `step="any"` there is none. */
  readonly #base: number | undefined;

  constructor(element: SourceElement) {
    const read = (name: string): number | undefined => toNumber(element.getAttribute(name), undefined);
    const [min, step = rangeAttributes.step] = [read('min'), read('step')];
    const isStepless = element.getAttribute('step')?.toLowerCase() === 'any';
    this.min = min ?? rangeAttributes.min;
    this.max = Math.max(this.min, read('max') ?? rangeAttributes.max);
    this.stepSize = isStepless ? (this.max - this.min) / 100 : step > 0 ? step : 1;
    this.#base = isStepless ? undefined : (min ?? read('value') ?? 0);
  }

  /** Gives the nearest valid value. */
  fit(value: number): number {
    const { min, max, stepSize: step } = this;
    const base = this.#base;
    const clamped = Math.min(max, Math.max(min, value));
    if (base === undefined) return tidy(clamped);
    // Whole numbers have no error to drop, and dropping it is slow.
    if ([clamped, base, step].every(Number.isSafeInteger) && (clamped - base) % step === 0) return clamped + 0;
    // Rounding at the size of the base keeps a sum near zero clean too.
    const places = Math.min(100, Math.max(0, 14 - Math.floor(Math.log10(Math.abs(base) + Math.abs(clamped) + step))));
    const at = (steps: number): number => +(base + steps * step).toFixed(places) + 0;
    const steps = Math.round(+((clamped - base) / step).toPrecision(14));
    return [at(steps), at(steps - 1), at(steps + 1)].find((near) => near >= min && near <= max) ?? clamped;
  }

  /** A share runs from 0 at `min` to 1 at `max`. */
  shareOf(value: number): number {
    return (value - this.min) / (this.max - this.min) || 0;
  }

  valueAt(share: number): number {
    return this.min + share * (this.max - this.min);
  }
}

/** The attributes that state a value and its limits to assistive technology. */
export const valueAttributes = (
  now: number,
  text: string,
  min: number,
  max: number,
): Record<string, string | number | null> => ({
  'aria-valuenow': now,
  'aria-valuemin': min,
  'aria-valuemax': max,
  'aria-valuetext': text || null,
});
