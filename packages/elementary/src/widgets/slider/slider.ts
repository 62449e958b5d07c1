import type { PropertyDeclarations } from '@lit/reactive-element';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { formatNumber, type NumberFormat } from '../../support/format-number.ts';
import { holdsFocus } from '../../support/page.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';
import { drawIndicator } from './indicator.ts';
import { SliderValue } from './slider-value.ts';
import { coverThumbs, createThumbs } from './thumbs.ts';
import { BAR, Track } from './track.ts';
import view from './view.ts';

/** How long the indicator stays after a key or the wheel, in milliseconds. */
const INDICATOR_STAY = 600;

/**
 * A slider, drawn by `elm/slider/horizontal/STYLE` or `elm/slider/vertical/STYLE`, and with two thumbs by
 * `elm/slider/range/…`. Its value follows `elm.dragable.slider`, also when a script moves that.
 *
 * @tag elm-slider
 * @slot - The label, as plain text.
 * @slot icon - An icon at the start, in `elm.swallow.icon`.
 * @slot end - An icon at the end, in `elm.swallow.end`.
 * @csspart elm-text - The label. Every other part that the group paints is a `::part()` too.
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
  /** Takes the place of `unitFormat`. */
  declare unitFormatter: ((value: number) => string) | undefined;
  /** Takes the place of `indicatorFormat`. */
  declare indicatorFormatter: ((value: number) => string) | undefined;

  #track?: Track;
  #thumbs?: HTMLElement[];
  /** The thumb that the keys, the wheel and a press on the bar move. */
  #active = 0;
  /** While a pointer presses it: the values before that. */
  #before?: string;
  #isTouched = false;
  #indicatorTimer?: ReturnType<typeof setTimeout>;

  override focus(options?: FocusOptions): void {
    if (this.#thumbs) this.#thumbs[this.#active]!.focus(options);
    else super.focus(options);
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
      this.#step(this.values[this.#active]! + this.takeWheel(event as WheelEvent) * this.stepSize);
    else if (type === 'mousedown' || type === 'click') {
      // The host of a range takes no focus itself, from the pointer or from a label.
      if (!this.#thumbs || event.target !== this) return;
      if (type === 'mousedown') event.preventDefault();
      this.focus();
    } else if (this.indicator === 'focus') this.requestUpdate();
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return 'submits';
  }

  protected override findGroup(): ThemeGroup | undefined {
    return this.theme.resolve('slider', this.range ? `range/${this.#orientation}` : this.#orientation, this.themeStyle);
  }

  protected override get tabStop(): number | undefined {
    return this.range ? undefined : super.tabStop;
  }

  protected override prepare(skin: Skin): void {
    this.#release();
    if (!this.range) {
      this.#thumbs?.forEach((thumb) => thumb.remove());
      this.#thumbs = undefined;
      this.#active = 0;
      return;
    }
    if (!this.#thumbs) {
      this.renderRoot.append(...(this.#thumbs = createThumbs()));
      this.#thumbs.forEach((thumb, index) => (thumb.onfocus = () => (this.#active = index)));
      for (const type of ['mousedown', 'click']) this.addEventListener(type, this, true);
    }
    coverThumbs(skin, this.#thumbs);
    skin.edje.emit('elm,slider,range,enable', 'elm');
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const { values, inverted, indicator } = this;
    // One group may serve both orientations.
    if (skin.changed('vertical', this.vertical)) this.#track = new Track(skin, this.vertical);
    const track = this.#track!;
    const units = this.unitFormatter ?? this.unitFormat;
    const atThumb = this.indicatorFormatter ?? this.indicatorFormat;

    track.direct(inverted);
    track.span(Math.max(0, Math.round(this.span * skin.edje.scale)));
    values.forEach((value, thumb) => track.put(thumb, this.shareOf(value)));
    skin.state(inverted, 'elm,state,inverted,on', 'elm,state,inverted,off');
    if (skin.changed('has units', !!units || undefined) || units) this.#drawUnits(skin, units, values);

    const isBusy = this.#before !== undefined || this.#indicatorTimer !== undefined;
    const isAsked = indicator === 'always' || (indicator === 'focus' && holdsFocus(this));
    skin.state(indicator !== 'none', 'elm,state,val,show', 'elm,state,val,hide');
    drawIndicator(
      skin,
      isAsked || (isBusy && indicator !== 'none') ? values.map((value) => formatNumber(atThumb, value)) : undefined,
      () => this.theme.resolve('slider', `${this.#orientation}/popup`, this.themeStyle, true),
    );
    this.#describe(values, units || atThumb);
  }

  protected override handleSignal(emission: string, source: string): void {
    if (emission.startsWith('drag')) return this.#followDragables();
    if (this.isDisabled && this.#before === undefined) return;
    if (emission === 'mouse,down,1' || emission.startsWith('mouse,down,1,')) {
      this.#before ??= this.formState;
      if (source === BAR && !this.#isTouched) this.#pressBar(true);
      this.requestUpdate();
    }
    // What the theme does about the release is still to come.
    else if (emission === 'mouse,up,1') queueMicrotask(() => this.#release());
    // A finger that comes down on the bar may be about to scroll the page, so only a tap counts.
    else if (source === BAR && this.#before && emission === (this.#isTouched ? 'mouse,clicked,1' : 'mouse,move')) {
      this.#pressBar(this.#isTouched);
    }
  }

  get #orientation(): string {
    return this.vertical ? 'vertical' : 'horizontal';
  }

  /** A range shows its length. */
  #drawUnits(skin: Skin, format: NumberFormat, [value, end]: number[]): void {
    const text = (number: number): string => format && formatNumber(format, number);
    skin.shows('units', format);
    skin.text('elm.units', text(end === undefined ? value! : +(end - value!).toPrecision(12)));
    skin.text('elm.units.min', text(this.top), true);
    skin.text('elm.units.max', text(this.min), true);
  }

  #describe(values: number[], format: NumberFormat): void {
    const { internals } = this;
    const thumbs = this.#thumbs;
    if (this.skin!.changed('role', thumbs ? 'group' : 'slider')) {
      internals.role = thumbs ? 'group' : 'slider';
      if (thumbs) internals.ariaValueNow = internals.ariaValueMin = internals.ariaValueMax = null;
    }
    values.forEach((value, index) => {
      const thumb = thumbs?.[index];
      const target = thumb ?? internals;
      this.describe(target, value, format && formatNumber(format, value), values[index - 1], values[index + 1]);
      target.ariaOrientation = this.#orientation;
      if (!thumb) return;
      thumb.ariaLabel = index ? this.endLabel : this.startLabel;
      thumb.ariaDisabled = internals.ariaDisabled;
      if (this.isDisabled) thumb.removeAttribute('tabindex');
      else thumb.tabIndex = 0;
    });
  }

  /** Along the bar, an arrow moves the thumb the way that it points. Across it, up and right raise the value. */
  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown') return;
    const along = this.#track?.isReversed ? -1 : 1;
    const [right, up] = this.vertical ? [1, -along] : [along, 1];
    const arrows = { ArrowRight: right, ArrowLeft: -right, ArrowUp: up, ArrowDown: -up };
    const value = this.valueForKey(event, this.values[this.#active]!, arrows);
    if (value === undefined) return;
    event.preventDefault();
    this.#step(value);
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

  #pressBar(picksThumb: boolean): void {
    const to = this.valueAt(this.#track!.pointerShare);
    const [value, end] = this.values;
    if (picksThumb && end !== undefined) this.#active = +(to > (value! + end) / 2);
    if (!this.isDisabled && this.moveThumb(this.#active, to)) this.notify('input');
  }

  #followDragables(): void {
    const track = this.#track!;
    for (const thumb of this.values.keys()) {
      const share = track.movedTo(thumb);
      if (share === undefined) continue;
      const isPressed = this.#before !== undefined;
      const hasMoved = !this.isDisabled && this.moveThumb(thumb, this.valueAt(share));
      track.keep(thumb, this.isDisabled ? NaN : this.shareOf(this.values[thumb]!));
      this.requestUpdate();
      if (isPressed) this.#active = thumb;
      if (isPressed && hasMoved) this.notify('input');
    }
  }

  /** Ends a press: the thumbs go to their values' own places. */
  #release(): void {
    const before = this.#before;
    if (before === undefined) return;
    this.#before = undefined;
    for (const thumb of this.values.keys()) this.#track!.keep(thumb, NaN);
    this.requestUpdate();
    if (this.#thumbs && holdsFocus(this)) this.focus();
    if (before !== this.formState) this.notify('change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-slider': ElmSlider;
  }
}
