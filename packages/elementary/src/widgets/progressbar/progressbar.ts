import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { finite } from '../../support/checks.ts';
import view, { progressOf } from './view.ts';

/**
 * Shows how much of a task is done, as `<progress>` does. With no `value` it pulses, while it is in view. The style
 * "wheel" is a small round one.
 *
 * @example
 * <elm-progressbar value="30" max="100">Uploading</elm-progressbar>
 * <elm-progressbar style="wheel" aria-label="Loading"></elm-progressbar>
 *
 * @tag elm-progressbar
 * @slot - The label, which is also its accessible name.
 * @slot icon - An icon.
 * @attr {number} value - How much is done, from 0 to `max`. Remove it to pulse.
 * @attr {number} max - How much there is to do. The default is 1.
 * @attr {string} unit-format - A printf format for the figure beside the bar, such as "%.1f MB". One with "%%" is given the percentage, and an empty one shows nothing. The default is a percentage in the element's `lang`.
 * @attr {boolean} vertical - Fills from the top down, as in EFL.
 * @attr {boolean} inverted - Fills from the other end.
 */
export class ElmProgressbar extends withInnerControl(Widget) {
  static override view = view;
  /** This lets a `<label>` name it. It gives a form nothing. */
  static formAssociated = true;
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    max: { attribute: false, noAccessor: true },
    unitFormat: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'max', 'unit-format'];
  }

  declare vertical: boolean;
  declare inverted: boolean;

  /** It exists while the bar has no value and is on the page. */
  #sight?: IntersectionObserver;
  #isOutOfSight = false;

  /** It reads 0 while there is no value. Set `null` to pulse. */
  get value(): number {
    return progressOf(this).value;
  }

  set value(value: number | null | undefined) {
    this.#setNumber('value', value);
  }

  get max(): number {
    return progressOf(this).max;
  }

  set max(max: number | null | undefined) {
    this.#setNumber('max', max);
  }

  get unitFormat(): string | null {
    return this.getAttribute('unit-format');
  }

  set unitFormat(format: string | null | undefined) {
    if (typeof format === 'string') this.setAttribute('unit-format', format);
    else this.removeAttribute('unit-format');
  }

  /** The share that is done, from 0 to 1, or -1 while it pulses. */
  get position(): number {
    return progressOf(this).position;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  /** @internal */
  get isStill(): boolean {
    return this.position < 0 && (this.#isOutOfSight || !!globalThis.matchMedia?.('(prefers-reduced-motion)').matches);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watchSight();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#watchSight();
  }

  /** A pulse that nobody sees would keep the page busy for nothing. */
  #watchSight(): void {
    if (this.position >= 0 || !this.isConnected) {
      this.#sight?.disconnect();
      this.#sight = undefined;
      this.#isOutOfSight = false;
    } else if (!this.#sight && globalThis.IntersectionObserver) {
      this.#sight = new IntersectionObserver((entries) => {
        this.#isOutOfSight = !entries.at(-1)!.isIntersecting;
        this.requestUpdate();
      });
      this.#sight.observe(this);
    }
  }

  #setNumber(name: string, number: number | null | undefined): void {
    if (number === null || number === undefined) return this.removeAttribute(name);
    finite(`A progress bar's ${name}`, +number);
    this.setAttribute(name, `${+number}`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-progressbar': ElmProgressbar;
  }
}
