import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { itemForKey } from '../../items/keys.ts';
import { afterListeners } from '../../support/default-action.ts';
import type { Skin } from '../../theme/skin.ts';
import { hexOf, hslOf, parseHex, readColor, type Hsl } from './color.ts';
import view, { BARS, isReversed, paletteOf } from './view.ts';

/** The number in the id of the first element that is of this kind, such as 2 for "bar:2". */
function indexIn(elements: (EventTarget | null)[], kind: string): number | undefined {
  const ids = elements.map((element) => `${(element as Element | null)?.id}`);
  const found = ids.find((id) => id.startsWith(`${kind}:`));
  return found === undefined ? undefined : +found.slice(kind.length + 1);
}

/**
 * Picks a colour with bars for hue, saturation and lightness, from a palette, or by its hex code. Its value is that of
 * `<input type="color">`.
 *
 * On a bar the arrow keys move by one, Page Up and Page Down by ten, and Home and End to the ends. In the palette the
 * arrow keys go from colour to colour.
 *
 * Translatable: "Hue", "Saturation", "Lightness", "Palette", "Hex code".
 *
 * @example
 * <elm-colorselector name="accent" value="#2f62e9" aria-label="Accent">
 *   <option value="#2f62e9">Blue</option>
 *   <option value="#d12f2f">Red</option>
 * </elm-colorselector>
 *
 * @tag elm-colorselector
 * @slot - `<option>` elements, whose values are the palette and whose texts name its colours.
 * @attr {string} value - The colour at first and after a reset, as #rrggbb or #rgb. Any other text gives a warning and black.
 * @fires {Event} input - The user is changing the colour.
 * @fires {Event} change - The user has settled on another colour.
 */
export class ElmColorselector extends withField(withFormControl(withInnerControl(withMembers(Widget)))) {
  static override view = view;
  static override events = [
    ...super.events,
    ...['click', 'keydown', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel'],
  ];
  static override properties: PropertyDeclarations = { value: { attribute: false, noAccessor: true } };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The colour that a script or the user has set. Until then it follows the attribute. */
  #hsl?: Hsl;
  /** Whether `input` has fired since the last `change`, and if so the value before it. */
  #valueBefore?: string;
  /** The bar that a pointer holds. A finger has yet to show that it is not scrolling the page. */
  #drag?: { bar: number; pointerId: number; startX: number; isUnsure: boolean };
  #hexField?: HTMLInputElement;
  /** Whether the field holds text of the user's, which must not be overwritten. */
  #isTyping = false;

  /** The colour as #rrggbb, in lower case. */
  get value(): string {
    return hexOf(this.hsl);
  }

  set value(value: string | null | undefined) {
    const color = readColor(`${value ?? ''}`);
    if (color !== this.value) this.#isTyping = false;
    this.#hsl = this.#hslFor(color);
    this.commit();
  }

  /** @internal */
  get hsl(): Hsl {
    return this.#hsl ?? hslOf(readColor(this.getAttribute('value') ?? ''));
  }

  /** @internal */
  formResetCallback(): void {
    this.#hsl = undefined;
    this.commit();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    // `autofocus`, a `<label>` and `focus()` reach the control, which hands the focus on.
    if (event.type === 'focus' && event.composedPath()[0] === this.control) {
      this.control.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    }
    if (this.isDisabled) this.#drag = undefined;
    else if (event.type.startsWith('pointer')) this.#handlePointer(event as PointerEvent);
    else if (event.type === 'click') {
      const path = event.composedPath();
      afterListeners(event, () => event.defaultPrevented || this.#handleClick(path.slice(0, path.indexOf(this))));
    }
  }

  protected override get formValue(): string {
    return this.value;
  }

  /** A theme may let the pointer drag its arrow by another rule. The next update puts it back where the value is. */
  protected override prepareInner(skin: Skin): void {
    skin.edje.onSignal('drag,stop', 'elm.arrow', () => this.requestUpdate());
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const field = this.elementById('hex') as HTMLInputElement | undefined;
    if (field !== this.#hexField) {
      for (const type of ['input', 'change', 'blur'])
        field?.addEventListener(type, (event) => this.#handleTyping(event));
      this.#hexField = field;
    }
    if (field && !this.#isTyping) field.value = this.value;
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown' || event.altKey || event.ctrlKey || event.metaKey) return;
    const focused = [this.shadowRoot!.activeElement];
    const [bar, swatch] = [indexIn(focused, 'bar'), indexIn(focused, 'swatch')];
    if (bar !== undefined) this.#handleBarKey(event, bar);
    else if (swatch !== undefined) this.#handlePaletteKey(event, swatch);
  }

  #handleBarKey(event: KeyboardEvent, bar: number): void {
    const right = this.#risesToRight(bar) ? 1 : -1;
    const steps: Record<string, number> = {
      ...{ ArrowLeft: -right, ArrowRight: right, ArrowDown: -1, ArrowUp: 1 },
      ...{ PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity },
    };
    if (!Object.hasOwn(steps, event.key)) return;
    event.preventDefault();
    this.#step(bar, steps[event.key]!);
  }

  #handlePaletteKey(event: KeyboardEvent, current: number): void {
    const indexes = [...paletteOf(this).keys()];
    const axis = { isColumn: /Up|Down/.test(event.key), isMirrored: this.isMirrored, wraps: true };
    const index = event.key === ' ' ? current : itemForKey(event, indexes, current, axis);
    if (index === undefined) return;
    event.preventDefault();
    this.elementById(`swatch:${index}`)!.focus();
    this.#pickSwatch(index);
  }

  #handleClick(path: EventTarget[]): void {
    const [swatch, left, right] = ['swatch', 'left', 'right'].map((kind) => indexIn(path, kind));
    if (swatch !== undefined) this.#pickSwatch(swatch);
    const bar = left ?? right;
    if (bar !== undefined) this.#step(bar, (bar === right) !== this.#isReversed(bar) ? 1 : -1);
  }

  #handlePointer(event: PointerEvent): void {
    const { type, pointerId, clientX } = event;
    if (type === 'pointerdown') this.#startDrag(event);
    const drag = this.#drag;
    if (drag?.pointerId !== pointerId) return;
    if (type === 'pointerup' || Math.abs(clientX - drag.startX) > 8) drag.isUnsure = false;
    if (type !== 'pointercancel' && !drag.isUnsure) {
      const { left, width } = this.elementById(`track:${drag.bar}`)!.getBoundingClientRect();
      const share = (clientX - left) / width;
      this.#setLevel(drag.bar, Math.round((this.#risesToRight(drag.bar) ? share : 1 - share) * BARS[drag.bar]!.max));
    }
    if (type !== 'pointerup' && type !== 'pointercancel') return;
    this.#drag = undefined;
    this.#settle();
  }

  #startDrag(event: PointerEvent): void {
    const { pointerId, pointerType, clientX, button } = event;
    const whole = event.composedPath();
    const path = whole.slice(0, whole.indexOf(this));
    const bar = indexIn(path, 'bar');
    if (bar === undefined || button !== 0 || (indexIn(path, 'left') ?? indexIn(path, 'right')) !== undefined) return;
    this.#drag = { bar, pointerId, startX: clientX, isUnsure: pointerType === 'touch' };
    if (event.isTrusted) this.elementById(`bar:${bar}`)!.setPointerCapture(pointerId);
  }

  /** The field's own events stay inside, since half a code is no change of colour. */
  #handleTyping(event: Event): void {
    const field = event.target as HTMLInputElement;
    const color = parseHex(field.value.trim().replace(/^#?/, '#'));
    const isDone = event.type !== 'input';
    event.stopPropagation();
    // Three digits may be the first half of six.
    if (color && (isDone || field.value.replace('#', '').trim().length === 6)) this.#setColor(this.#hslFor(color));
    this.#isTyping = !isDone;
    if (!isDone) return;
    field.value = this.value;
    this.#settle();
  }

  /** The bars stay where they are for the colour that they already show, and a grey keeps their hue. */
  #hslFor(color: string): Hsl {
    if (color === this.value) return this.hsl;
    const hsl = hslOf(color);
    return hsl[1] === 0 ? [this.hsl[0], 0, hsl[2]] : hsl;
  }

  #isReversed(bar: number): boolean {
    return isReversed(this.skin?.members?.get('bars'), bar);
  }

  #risesToRight(bar: number): boolean {
    return this.isMirrored === this.#isReversed(bar);
  }

  #pickSwatch(index: number): void {
    this.#setColor(this.#hslFor(paletteOf(this)[index]!.color));
    this.#settle();
  }

  #step(bar: number, by: number): void {
    this.#setLevel(bar, Math.round(this.hsl[bar]!) + by);
    this.#settle();
  }

  #setLevel(bar: number, level: number): void {
    this.#setColor(this.hsl.with(bar, Math.max(0, Math.min(BARS[bar]!.max, level))) as unknown as Hsl);
  }

  #setColor(hsl: Hsl): void {
    const before = this.value;
    this.#hsl = hsl;
    this.commit();
    if (this.value === before) return;
    this.#valueBefore ??= before;
    this.notify('input');
  }

  #settle(): void {
    const before = this.#valueBefore;
    this.#valueBefore = undefined;
    if (before && before !== this.value) this.notify('change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-colorselector': ElmColorselector;
  }
}
