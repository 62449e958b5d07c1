import type { PropertyDeclarations } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withFormControl } from '../../behaviors/form-control.ts';
import { withHostControl } from '../../behaviors/host-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { withRangeControl } from '../../behaviors/range-control.ts';
import { formatNumber } from '../../support/format-number.ts';
import { toNumber } from '../../support/numbers.ts';
import { holdsFocus } from '../../support/page.ts';
import { innerSkin } from '../../theme/inner-skin.ts';
import type { Skin } from '../../theme/skin.ts';
import { createField, drawField } from './field.ts';
import view from './view.ts';

const DRAGABLE = 'elm.dragable.slider';
const PIXELS_PER_STEP = 4;
/** Milliseconds between the steps of a held arrow: at first, and at the least. */
const FIRST_WAIT = 450;
const LAST_WAIT = 40;

/** The buttons that a group may swallow: the part, the start of the style's name, and which way it steps. */
const BUTTONS = [
  ['elm.swallow.dec_button', 'spinner/decrease', -1],
  ['elm.swallow.text_button', 'spinner', 0],
  ['elm.swallow.inc_button', 'spinner/increase', 1],
] as const;

/**
 * A number that is stepped, dragged or typed, drawn by `elm/spinner/base/STYLE`.
 *
 * @tag elm-spinner
 * @slot - The accessible name, as plain text. It is not drawn.
 * @csspart elm-text - The value. Every other part that the group paints is a `::part()` too.
 * @csspart field - The `<input>` that shows while the user types.
 * @attr {string} format - A printf format for the value, such as "%.1f kg".
 * @attr {boolean} wrap - A step past one limit goes to the other.
 * @attr {boolean} no-typing - The value can be stepped and dragged, but not typed.
 */
export class ElmSpinner extends withRangeControl(withFormControl(withHostControl(Widget, 'spinbutton'))) {
  static override view = view;
  static override properties: PropertyDeclarations = {
    formatter: { attribute: false },
  };

  declare format: string;
  declare wrap: boolean;
  declare noTyping: boolean;
  /** Takes the place of `format`, as for naming some of the values. */
  declare formatter: ((value: number) => string) | undefined;

  /** While the user types. */
  #field?: HTMLInputElement;
  /** While an arrow is held or the value is dragged: the value before that. */
  #before?: number;
  #wasDragged = false;
  #wasPressed = false;
  #timer?: ReturnType<typeof setTimeout>;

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
    const steps = event.type === 'wheel' && this.takeWheel(event as WheelEvent);
    if (steps) this.#jump(this.#stepped(steps));
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return 'text-field';
  }

  protected get fallbackValue(): number {
    return 0;
  }

  /** The old group will never report the release. */
  protected override prepare(): void {
    this.#release();
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const format = this.formatter ?? this.format;
    const text = formatNumber(format, this.current);
    for (const [part, group, steps] of BUTTONS) {
      const found = skin.part(part) && this.theme.resolve('button', `base/${group}`, this.themeStyle, true);
      const button = innerSkin(skin, part, found, ({ edje }, element) => {
        edje.mount(element, { fit: true });
        edje.onSignal('elm,action,*', '*', (emission) => this.#handleButton(emission, steps));
      });
      button?.state(this.isDisabled, 'elm,state,disabled', 'elm,state,enabled');
      if (!steps) (button ?? skin).text('elm.text', text);
      if (!steps) button?.shows('text', true);
    }
    drawField(skin, skin.inner?.get(BUTTONS[1][0]) ?? skin, this.#field);
    this.nameAs(this.label);
    this.describe(this.internals, this.current, format && text);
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
    if (event.type !== 'keydown') return;
    const { key } = event;
    const field = this.#field;
    if (event.isComposing || this.isDisabled) return;
    if (key === 'Escape' && field) event.preventDefault();
    if (/^(Enter|Tab|Escape|Arrow(Up|Down)|Page(Up|Down))$/.test(key)) this.#endTyping(key !== 'Escape');
    if (this.#field) return;
    const to = this.valueForKey(event, this.value, { ArrowUp: 1, ArrowDown: -1 });
    if (to !== undefined) this.#jump(key.startsWith('Arrow') ? this.#stepped(key === 'ArrowUp' ? 1 : -1) : to);
    else if (/^[\d.,-]$/.test(key) && !event.ctrlKey && !event.metaKey && !event.altKey) this.#startTyping(key);
    else return;
    event.preventDefault();
  }

  /** The value that lies some steps away. */
  #stepped(steps: number): number {
    const { value } = this;
    const next = this.fit(value + steps * this.stepSize);
    return this.wrap && next === value ? (steps > 0 ? this.min : this.top) : next;
  }

  /** Sets the value for the user, and says whether that changed it. */
  #move(to: number): boolean {
    if (this.isDisabled || this.fit(to) === this.value) return false;
    this.value = this.fit(to);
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
    if (!drag || this.#field) return;
    const pixels = dragDirection.x ? (this.isMirrored ? -drag.x : drag.x) : -drag.y;
    const steps = Math.trunc(pixels / PIXELS_PER_STEP);
    this.#wasDragged ||= steps !== 0;
    this.#move((this.#before ??= this.value) + steps * this.stepSize);
  }

  #release(): void {
    const before = this.#before;
    clearTimeout(this.#timer);
    this.#before = undefined;
    if (before !== undefined && before !== this.value) this.notify('change');
  }

  #toggleTyping(): void {
    if (this.#field) this.#endTyping(true);
    else if (!this.#wasDragged) this.#startTyping();
  }

  /** With no first key, the field holds the value, selected. */
  #startTyping(firstKey?: string): void {
    if (this.noTyping || this.isDisabled || !this.skin) return;
    const field = (this.#field = createField(this.skin, firstKey ?? `${this.value}`));
    if (!field) return;
    field.ariaLabelledByElements = [this];
    field.onblur = () => {
      const { skin } = this;
      // A change of theme takes the field off the page for a moment, and gives it the focus again.
      setTimeout(() => skin === this.skin && field === this.#field && !holdsFocus(field) && this.#endTyping(true));
    };
    this.requestUpdate();
    this.performUpdate();
    queueMicrotask(() => {
      field.focus();
      if (!firstKey) field.select();
    });
  }

  /** Text that is no number leaves the value as it was. */
  #endTyping(isTaken: boolean): void {
    const field = this.#field;
    if (!field) return;
    this.#field = undefined;
    if (holdsFocus(field)) this.focus();
    this.requestUpdate();
    if (isTaken && this.#move(toNumber(field.value.trim().replace(',', '.'), this.value))) this.notify('change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-spinner': ElmSpinner;
  }
}
