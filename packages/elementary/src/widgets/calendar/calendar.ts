import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { afterListeners } from '../../support/default-action.ts';
import { addMonths, textOfDay } from './days.ts';
import { monthOf, readDay, type Month } from './month.ts';
import view, { BUTTONS } from './view.ts';

/** A theme that draws its own arrows asks for another month with these. */
const TURNS: Record<string, number> = {
  'elm,action,decrement,start': -1,
  'elm,action,increment,start': 1,
  'elm,action,decrement,startyear': -12,
  'elm,action,increment,startyear': 12,
};

/**
 * A month from which to pick a date. The style "double_spinners" has buttons for the year too. Its value is that of
 * `<input type="date">`, and its names and its first weekday follow `lang`.
 *
 * The arrow keys move by a day or a week, Home and End to the ends of the week, and Page Up and Page Down by a month,
 * or with Shift by a year. Enter and Space pick the day.
 *
 * Translatable: "Previous month", "Next month", "Previous year", "Next year".
 *
 * @example
 * <elm-calendar name="arrival" value="2026-03-14" min="2026-03-05" aria-label="Arrival"></elm-calendar>
 *
 * @tag elm-calendar
 * @attr {string} value - The date that is picked at first and after a reset, as YYYY-MM-DD. One that does not exist gives a warning and no date.
 * @attr {string} min - The earliest date that can be picked.
 * @attr {string} max - The latest date that can be picked.
 * @attr {number} first-weekday - The day of the first column, from 0 for Sunday to 6 for Saturday. The default is that of `lang`.
 * @attr {boolean} required - The form is not valid until a date is picked.
 * @attr {boolean} readonly - The user can look through the months, and cannot pick a date.
 * @fires {Event} input - The user picked another date.
 * @fires {Event} change - The user picked another date.
 */
export class ElmCalendar extends withField(withFormControl(withInnerControl(withMembers(Widget)))) {
  static override view = view;
  static override events = [...super.events, 'click', 'keydown'];
  static override properties: PropertyDeclarations = {
    required: attribute(false),
    readonly: attribute(false),
    value: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  declare min: string;
  declare max: string;
  declare firstWeekday: number;
  declare required: boolean;
  declare readonly: boolean;

  /** @internal */
  visitedDay?: number;

  /** The value that a script or the user has set. Until then it follows the attribute. */
  #value?: string;

  /** The picked date as YYYY-MM-DD, or "" for none. Setting it shows its month. */
  get value(): string {
    const text = this.#value ?? this.getAttribute('value') ?? '';
    return readDay('value', text) === undefined ? '' : text;
  }

  set value(value: string | null | undefined) {
    this.#setValue(`${value ?? ''}`);
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#cursorCell?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value' && this.#value === undefined) this.visitedDay = undefined;
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  formResetCallback(): void {
    this.#setValue(undefined);
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.#setValue(state);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    // `autofocus`, a `<label>` and a press beside the days reach the control, which hands the focus on.
    if (event.type === 'focus' && event.composedPath()[0] === this.control) this.focus({ preventScroll: true });
    if (event.type !== 'click' || this.isDisabled) return;
    const path = event.composedPath() as Element[];
    const ids = path.slice(0, path.indexOf(this)).map(({ id }) => id);
    afterListeners(event, () => event.defaultPrevented || this.#handleClick(ids));
  }

  protected override get formValue(): string {
    return this.value;
  }

  /** The browser's own date field gives the flags, and words them in the user's language. */
  protected override get problem(): Problem | undefined {
    const { value, min, max, required } = this;
    if (this.readonly || !(required || min || max)) return undefined;
    const input = Object.assign(document.createElement('input'), { type: 'date', min, max, required, value });
    const { valid, valueMissing, rangeUnderflow, rangeOverflow } = input.validity;
    if (valid) return undefined;
    const cell = this.#cursorCell;
    return [
      { valueMissing, rangeUnderflow, rangeOverflow },
      input.validationMessage,
      cell?.isConnected ? cell : undefined,
    ];
  }

  protected override handleSignal(emission: string, source: string): void {
    if (this.isDisabled) return;
    if (Object.hasOwn(TURNS, emission)) this.#turn(TURNS[emission]!);
    else if (emission === 'elm,action,selected') this.#pick(this.#month.cells[+source]);
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    const isOnDay = this.shadowRoot!.activeElement?.role === 'gridcell';
    if (event.type !== 'keydown' || !isOnDay || event.altKey || event.ctrlKey || event.metaKey) return;
    const day = this.#dayForKey(event);
    if (day === undefined) return;
    event.preventDefault();
    this.#visit(day);
    this.focus();
    if (event.key === 'Enter' || event.key === ' ') this.#pick(day);
  }

  get #month(): Month {
    return monthOf(this, this);
  }

  get #cursorCell(): HTMLElement | undefined {
    const { cursor, start } = this.#month;
    return this.elementById(`day:${cursor - start}`);
  }

  #dayForKey({ key, shiftKey }: KeyboardEvent): number | undefined {
    const { cursor, start } = this.#month;
    const column = (cursor - start) % 7;
    const right = this.isMirrored ? -1 : 1;
    if (key === 'PageUp' || key === 'PageDown')
      return addMonths(cursor, (key === 'PageUp' ? -1 : 1) * (shiftKey ? 12 : 1));
    const steps: Record<string, number> = {
      ...{ ArrowLeft: -right, ArrowRight: right, ArrowUp: -7, ArrowDown: 7 },
      ...{ Home: -column, End: 6 - column, Enter: 0, ' ': 0 },
    };
    return Object.hasOwn(steps, key) ? cursor + steps[key]! : undefined;
  }

  /** `ids` are those of the elements in the shadow root that the click passed through. */
  #handleClick(ids: string[]): void {
    const button = ids.find((id) => Object.hasOwn(BUTTONS, id)) as keyof typeof BUTTONS | undefined;
    const cell = ids.find((id) => id?.startsWith('day:'));
    if (button) this.#turn(BUTTONS[button].months);
    else if (cell) this.#pick(this.#month.cells[+cell.slice(4)]);
  }

  #turn(months: number): void {
    this.#visit(addMonths(this.#month.cursor, months));
  }

  #visit(day: number): void {
    const { min, max } = this.#month;
    this.visitedDay = Math.max(min, Math.min(max, day));
    this.commit();
  }

  #pick(day: number | undefined): void {
    const { min, max, selected } = this.#month;
    if (day === undefined || day < min || day > max) return;
    this.#visit(day);
    if (day === selected || this.readonly) return;
    this.#value = textOfDay(day);
    this.commit();
    this.notify('input', 'change');
  }

  #setValue(value: string | undefined): void {
    const before = this.value;
    this.#value = value;
    // A framework sets the same value on each render, which must not turn the page back.
    if (this.value !== before || value === undefined) this.visitedDay = undefined;
    this.commit();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-calendar': ElmCalendar;
  }
}
