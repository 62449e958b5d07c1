import type { PropertyDeclarations } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withChildLabel } from '../../behaviors/child-label.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl, type Problem } from '../../behaviors/form-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withRangeControl } from '../../behaviors/range-control.ts';
import { followPointer } from '../../support/follow-pointer.ts';
import type { Skin } from '../../theme/skin.ts';
import { ENTRY, readTyped, showField } from './field.ts';
import view, { BUTTONS } from './view.ts';

const DRAGABLE = 'elm.dragable.slider';
const PIXELS_PER_STEP = 4;
/** Milliseconds between the steps of a held arrow: at first, and at the least. */
const FIRST_WAIT = 450;
const LAST_WAIT = 40;

/**
 * A number that is stepped, dragged or typed. Numbers are shown and read as its `lang` writes them. What is typed
 * counts on Enter or on leaving, and Escape drops it. Text that is no number, or could be read as two, stays in the
 * field and makes it invalid. The wheel steps it only while it has the focus.
 *
 * Its limits, steps, keys and formats are those of `<elm-slider>`, but a value that is absent or no number becomes 0. A
 * digit or a click on the value opens the field for typing.
 *
 * Translatable: "Enter a number.", "This could be read in more than one way. Use “{sign}” before decimals only."
 *
 * @example
 * <elm-spinner name="weight" label="Weight" value="2.5" step="0.5" format="%.1f kg"></elm-spinner>
 *
 * @tag elm-spinner
 * @slot - The accessible name, as plain text. Unlike the `label` attribute, it is not drawn.
 * @csspart elm-text - The value.
 * @csspart field - The `<input>` that shows while the user types.
 * @attr {string} format - A printf format for the value, such as "%.1f kg".
 * @attr {boolean} wrap - A step past one limit goes to the other.
 * @attr {boolean} no-typing - The value can be stepped and dragged, but not typed.
 */
export class ElmSpinner extends withRangeControl(withChildLabel(withField(withFormControl(withInnerControl(Widget))))) {
  static override view = view;
  static override events = [...super.events, 'beforeinput', 'click'];
  static override properties: PropertyDeclarations = {
    formatter: { attribute: false },
  };

  declare format: string;
  declare wrap: boolean;
  declare noTyping: boolean;
  /** A function from the value to a text, in place of `format`. */
  declare formatter: ((value: number) => string) | undefined;

  /** While the user types, this puts the field away. */
  #hideField: (() => void) | undefined;
  /** While an arrow is held or the value is dragged: the value before that. */
  #before?: number;
  #wasDragged = false;
  #wasPressed = false;
  #timer?: ReturnType<typeof setTimeout>;

  /** @internal */
  get isTyping(): boolean {
    return !!this.#hideField;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#release();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#endTyping(false);
    super.formResetCallback();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const isOnField = event.composedPath()[0] === this.control;
    if (event.type === 'blur') this.#endTyping(true);
    else if (event.type === 'click' && isOnField && this.skin?.part(ENTRY)) this.#startTypingByClick();
    else if (event.type === 'beforeinput') {
      // A space is no start of a number, and would only wipe the value.
      const isStray = (event as InputEvent).data === ' ' && !this.isTyping;
      if (isStray || !this.#startTyping()) event.preventDefault();
    } else if (event.type === 'input' && isOnField) {
      // The spinner's own events report the value, once it has one.
      event.stopImmediatePropagation();
      this.#startTyping(false);
      this.commit();
    } else if (event.type === 'wheel') {
      const steps = this.takeWheel(event as WheelEvent);
      if (steps) this.#endTyping(true);
      if (steps) this.#jump(this.#stepped(steps));
    }
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return 'text-field';
  }

  protected get fallbackValue(): number {
    return 0;
  }

  protected override get problem(): Problem | undefined {
    const typed = this.#typed;
    return typeof typed === 'number' ? undefined : typed;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    clearTimeout(this.#timer);
    if (this.#before !== undefined) followPointer(() => this.#release());
    this.#hideField?.();
    this.#hideField &&= showField(skin, this.control);
  }

  protected override prepareInner({ edje }: Skin, part: string): void {
    const [, , steps] = BUTTONS.find(([name]) => name === part)!;
    edje.onSignal('elm,action,*', '*', (emission) => this.#handleButton(emission, steps));
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    if (!this.isTyping) this.#field.value = this.#field.defaultValue;
  }

  protected override handleSignal(emission: string, source: string): void {
    const [, way, edge] = /^elm,action,(in|de)crement,(start|stop)$/.exec(emission) ?? [];
    if (edge === 'start') this.#hold(way === 'in' ? 1 : -1);
    else if (edge === 'stop') this.#release();
    else if (emission === 'elm,action,entry,toggle') this.#toggleTyping();
    else if (emission.startsWith('mouse,down,1')) this.#wasDragged = false;
    else if (source === DRAGABLE && emission === 'drag') this.#drag();
    else if (source === DRAGABLE && emission === 'drag,stop') {
      this.skin!.part(DRAGABLE)!.drag = { x: 0, y: 0 };
      this.#release();
    }
  }

  #handleButton(emission: string, steps: number): void {
    if (emission === 'elm,action,click') {
      // A button may not report the second press of a double click.
      if (!steps) this.#toggleTyping();
      else if (!this.#wasPressed) this.#jump(this.#stepped(steps));
      this.#wasPressed = false;
    } else if (emission === 'elm,action,press' && steps) {
      this.#wasPressed = true;
      this.#hold(steps);
    } else if (emission === 'elm,action,unpress' && steps) this.#release();
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    const { key } = event;
    if (event.type !== 'keydown' || event.isComposing || this.isDisabled) return;
    if (key === 'Escape' && this.isTyping) event.preventDefault();
    if (/^(Enter|Escape|Arrow(Up|Down)|Page(Up|Down))$/.test(key)) this.#endTyping(key !== 'Escape');
    if (this.isTyping && key === 'Enter') this.showValidity();
    if (this.isTyping && !/^(Arrow|Page)(Up|Down)$/.test(key)) return;
    const to = this.valueForKey(event, this.value, { ArrowUp: 1, ArrowDown: -1 });
    if (to === undefined) return;
    event.preventDefault();
    this.#jump(key.startsWith('Arrow') ? this.#stepped(key === 'ArrowUp' ? 1 : -1) : to);
  }

  get #field(): HTMLInputElement {
    return this.control as HTMLInputElement;
  }

  /** What the user is typing, unless that is nothing. */
  get #typed(): number | Problem | undefined {
    return this.isTyping && this.#field.value.trim() ? readTyped(this, this.#field.value) : undefined;
  }

  /** The value that lies some steps away. */
  #stepped(steps: number): number {
    const { value, limits } = this;
    const next = limits.fit(value + steps * limits.stepSize);
    return this.wrap && next === value ? (steps > 0 ? limits.min : limits.max) : next;
  }

  /** Sets the value for the user, and says whether that changed it. */
  #move(to: number): boolean {
    const value = this.limits.fit(to);
    this.#endTyping(false);
    if (this.isDisabled || value === this.value) return false;
    this.value = value;
    this.notify('input');
    return true;
  }

  /** A whole change, by a key or the wheel. */
  #jump(to: number): void {
    const isUp = to > this.value;
    if (!this.#move(to)) return;
    this.skin?.edje.emit(isUp ? 'elm,right,anim,activate' : 'elm,left,anim,activate', 'elm');
    this.skin?.inner?.get(BUTTONS[isUp ? 2 : 0][0])?.edje.emit('elm,anim,activate', 'elm');
    this.notify('change');
  }

  #hold(steps: number, wait = FIRST_WAIT): void {
    this.#endTyping(true);
    this.#before ??= this.value;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#hold(steps, Math.max(LAST_WAIT, wait * 0.7)), wait);
    if (!this.#move(this.#stepped(steps))) clearTimeout(this.#timer);
  }

  #drag(): void {
    const { drag, dragDirection } = this.skin!.part(DRAGABLE)!;
    if (!drag || this.isTyping) return;
    const pixels = dragDirection.x ? (this.isMirrored ? -drag.x : drag.x) : -drag.y;
    const steps = Math.trunc(pixels / PIXELS_PER_STEP);
    this.#wasDragged ||= steps !== 0;
    this.#move((this.#before ??= this.value) + steps * this.limits.stepSize);
  }

  #release(): void {
    const before = this.#before;
    clearTimeout(this.#timer);
    this.#before = undefined;
    if (before !== undefined && before !== this.value) this.notify('change');
  }

  #startTypingByClick(): void {
    if (this.isTyping || !this.#startTyping()) return;
    // WebKit drops the selection as the click ends.
    const { value } = this.#field;
    setTimeout(() => this.isTyping && this.#field.value === value && this.#field.select());
  }

  #toggleTyping(): void {
    if (this.isTyping) this.#endTyping(true);
    else if (!this.#wasDragged) this.#startTyping();
  }

  /** Says whether the user may type. The value starts out selected, so that the first key replaces it. */
  #startTyping(selects = true): boolean {
    if (this.isTyping) return true;
    if (this.noTyping || this.isDisabled || !this.skin?.need(ENTRY, 'SWALLOW')) return false;
    const field = this.#field;
    this.#hideField = showField(this.skin, field);
    this.requestUpdate();
    this.performUpdate();
    field.focus();
    if (selects) field.select();
    return true;
  }

  /** With `isTaken`, text that is no number stays for the user to mend. */
  #endTyping(isTaken: boolean): void {
    if (!this.#hideField) return;
    const typed = isTaken ? this.#typed : undefined;
    if (typeof typed === 'object') return;
    this.#hideField();
    this.#hideField = undefined;
    this.commit();
    if (typed !== undefined && this.#move(typed)) this.notify('change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-spinner': ElmSpinner;
  }
}
