import type { PropertyDeclarations } from '@lit/reactive-element';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { followPointer } from '../../support/follow-pointer.ts';
import { keepFocus } from '../../support/keep-focus.ts';
import { holdsFocus } from '../../support/page.ts';
import { isSameGroup, type GroupAddress, type Skin } from '../../theme/skin.ts';
import { SliderValue } from './slider-value.ts';
import { BAR, trackOf, type Track } from './track.ts';
import view, { thumbId } from './view.ts';

/** How long the indicator stays after a key or the wheel, in milliseconds. */
const INDICATOR_STAY = 600;

/**
 * Picks a number, or with two thumbs a range. Numbers are shown as its `lang` writes them. The wheel moves it only
 * while it has the focus.
 *
 * A value is clamped and rounded to a step as in `<input type="range">`, and one that is absent or no number becomes
 * the middle. Unlike HTML's, the `value` property is a number. Formats are printf's `%d`, `%f`, `%g` and `%x`, with
 * flags, width and precision, and the flag `'` groups thousands. For a range, `unit-format` shows its length.
 *
 * The arrow keys, Page Up, Page Down, Home and End move it. A finger drags the thumb or taps the bar, and a swipe that
 * starts on the bar scrolls the page. A theme's script that moves the value, as a knob's does, fires `input` only while
 * the user is pressing the widget.
 *
 * Translatable: "Minimum", "Maximum".
 *
 * @example
 * <elm-slider name="volume" value="30" unit-format="%d %%">Volume</elm-slider>
 * <elm-slider name="price" range value="20" value-end="70">Price</elm-slider>
 *
 * @tag elm-slider
 * @slot - The label.
 * @slot icon - An icon at the start.
 * @slot end - An icon at the end.
 * @csspart elm-text - The label.
 * @cssprop --edje-slider-label-width - The width of the label. Set it on a form to line up the tracks of its sliders, under a theme that CSS lays out.
 * @cssprop --edje-slider-units-width - The least width of the value beside the bar, for the same purpose.
 * @attr {boolean} range - Gives it two thumbs, at `value` and `value-end`. A form gets both under `name`.
 * @attr {boolean} vertical - Runs from the top down, as in EFL. With `inverted`, from the bottom up.
 * @attr {boolean} inverted - Puts the least value at the other end.
 * @attr {number} span - The least length of the bar, in pixels before scaling.
 * @attr {string} unit-format - A printf format, such as "%.1f kg": shows the value beside the bar.
 * @attr {string} indicator-format - A printf format for the value at the thumb.
 * @attr {'drag' | 'focus' | 'always' | 'none'} indicator - When the value shows at the thumb. The default is "drag".
 * @attr {string} start-label - The accessible name of a range's first thumb. The default is "Minimum".
 * @attr {string} end-label - The accessible name of a range's second thumb. The default is "Maximum".
 */
export class ElmSlider extends SliderValue {
  static override view = view;
  static override events = [...super.events, 'pointerdown'];
  static override properties: PropertyDeclarations = {
    unitFormatter: { attribute: false },
    indicatorFormatter: { attribute: false },
  };

  declare vertical: boolean;
  declare inverted: boolean;
  declare span: number;
  declare unitFormat: string;
  declare indicatorFormat: string;
  declare indicator: 'drag' | 'focus' | 'always' | 'none';
  declare startLabel: string;
  declare endLabel: string;
  /** A function from the value to a text, in place of `unitFormat`. */
  declare unitFormatter: ((value: number) => string) | undefined;
  /** A function from the value to a text, in place of `indicatorFormat`. */
  declare indicatorFormatter: ((value: number) => string) | undefined;

  /** The thumb that the keys, the wheel and a press on the bar move. */
  #active = 0;
  /** While a pointer presses it: the values before that. */
  #before?: string;
  #isTouched = false;
  /** Whether a dragged thumb has met the other one. From then on the slider moves it, and not the group. */
  #isSteering = false;
  #indicatorTimer?: ReturnType<typeof setTimeout>;

  /** @internal */
  get wantsIndicator(): boolean {
    const isBusy = this.#before !== undefined || this.#indicatorTimer !== undefined;
    return isBusy || (this.indicator === 'focus' && holdsFocus(this));
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return 'submits';
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#release();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    if (type === 'pointerdown') this.#isTouched = (event as PointerEvent).pointerType === 'touch';
    else if (type === 'wheel')
      this.#step(this.#activeValue + this.takeWheel(event as WheelEvent) * this.limits.stepSize);
    else if (this.indicator === 'focus') this.requestUpdate();
  }

  protected override findGroup(): GroupAddress | undefined {
    const found = super.findGroup();
    if (this.skin && !isSameGroup(this.skin, found) && this.shadowRoot!.activeElement?.matches('.thumb'))
      this.#focusThumbLater();
    return found;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    if (this.range) this.control.addEventListener('focusin', this.#passFocusOn);
    else this.#active = 0;
    if (this.#before === undefined) return;
    followPointer(
      () => this.#release(),
      ({ clientX, clientY }) => {
        const { x, y } = this.control.getBoundingClientRect();
        this.#moveTo(this.#track.shareAt([clientX - x, clientY - y]));
      },
    );
  }

  /** A popup is as large as its part, and never takes the pointer. */
  protected override prepareInner({ edje }: Skin, part: string): void {
    const element = this.skin!.part(part)!.content as HTMLElement;
    element.inert = true;
    edje.mount(element);
  }

  protected override handleSignal(emission: string, source: string): void {
    if (emission.startsWith('drag')) return this.#followDragables();
    if (this.isDisabled && this.#before === undefined) return;
    if (emission === 'mouse,down,1' || emission.startsWith('mouse,down,1,')) {
      this.#before ??= this.formState;
      if (source === BAR && !this.#isTouched) this.#pressBar();
      this.requestUpdate();
    }
    // What the theme does about the release is still to come.
    else if (emission === 'mouse,up,1') queueMicrotask(() => this.#release());
    else if (this.#before === undefined) return;
    // A finger that comes down on the bar may be about to scroll the page, so only a tap counts.
    else if (emission === 'mouse,clicked,1' && source === BAR && this.#isTouched) this.#pressBar();
    else if (emission === 'mouse,move' && (this.#isSteering || (source === BAR && !this.#isTouched))) {
      this.#moveTo(this.#track.shareAt());
    }
  }

  /** Along the bar, an arrow moves the thumb the way that it points. Across it, up and right raise the value. */
  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown') return;
    const along = this.skin && this.#track.isReversed ? -1 : 1;
    const [right, up] = this.vertical ? [1, -along] : [along, 1];
    const arrows = { ArrowRight: right, ArrowLeft: -right, ArrowUp: up, ArrowDown: -up };
    const value = this.valueForKey(event, this.#activeValue, arrows);
    if (value === undefined) return;
    event.preventDefault();
    this.#step(value);
  }

  get #track(): Track {
    return trackOf(this.skin!, this.vertical);
  }

  get #activeValue(): number {
    return this.values[this.#active]!;
  }

  get #focusTarget(): HTMLElement | undefined {
    return this.range ? this.elementById(thumbId(this.#active)) : this.control;
  }

  /** A click, a `<label>` and a failed validation all focus a range's control. */
  readonly #passFocusOn = ({ target }: Event): void => {
    if (!this.range) return;
    if (target !== this.control) this.#active = +(target === this.elementById(thumbId(1)));
    else {
      this.#focusTarget?.focus({ preventScroll: true });
      // The thumbs of a new range are not painted yet.
      if (this.shadowRoot!.activeElement === target) this.#focusThumbLater();
    }
  };

  #focusThumbLater(): void {
    keepFocus(this.shadowRoot!, () => this.#focusTarget);
  }

  #step(to: number): void {
    if (!this.moveThumb(this.#active, to)) return;
    clearTimeout(this.#indicatorTimer);
    this.#indicatorTimer = setTimeout(() => {
      this.#indicatorTimer = undefined;
      this.requestUpdate();
    }, INDICATOR_STAY);
    this.notify('input', 'change');
  }

  #pressBar(): void {
    const share = this.#track.shareAt();
    const [value, end] = this.values;
    if (end !== undefined) this.#active = +(this.limits.valueAt(share) > (value! + end) / 2);
    this.#moveTo(share);
  }

  /** Moves the pressed thumb. Of two that lie on each other, it is the one that can go that way. */
  #moveTo(share: number): void {
    const to = this.limits.valueAt(share);
    const [value, end] = this.values;
    if (value === end && this.#before === this.formState) this.#active = +(to > value!);
    if (!this.isDisabled && this.moveThumb(this.#active, to)) this.notify('input');
  }

  #followDragables(): void {
    const { limits } = this;
    const track = this.#track;
    const isPressed = this.#before !== undefined;
    for (const thumb of this.values.keys()) {
      const share = track.movedTo(thumb);
      if (share === undefined) continue;
      const other = limits.shareOf(this.values[1 - thumb] ?? NaN);
      const hasPassed = this.range && (thumb ? share < other : share > other);
      if (isPressed) {
        this.#active = thumb;
        this.#moveTo(share);
      } else if (!this.isDisabled) this.moveThumb(thumb, limits.valueAt(share));
      if (hasPassed && isPressed) {
        track.letGo(thumb);
        this.#isSteering = true;
      }
      track.keep(thumb, this.isDisabled || hasPassed ? NaN : limits.shareOf(this.values[thumb]!));
      this.requestUpdate();
    }
  }

  /** Ends a press: the thumbs go to their values' own places. */
  #release(): void {
    const before = this.#before;
    if (before === undefined) return;
    this.#before = undefined;
    this.#isSteering = false;
    for (const thumb of this.values.keys()) this.#track.keep(thumb, NaN);
    this.requestUpdate();
    if (holdsFocus(this)) this.#focusTarget?.focus({ preventScroll: true });
    if (before !== this.formState) this.notify('change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-slider': ElmSlider;
  }
}
