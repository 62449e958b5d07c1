import { isLaidOutByCss } from '@elementary-dom/edje/toolkit';
import { Widget } from '../../base/widget.ts';
import { createSizer, setNaturalWidth } from '../../support/sizer.ts';
import type { Skin } from '../../theme/skin.ts';
import view, { drawFormat, isFlexible, TEXT } from './view.ts';

/** Labels whose height has to follow their width. All are read before any is written. */
const unfitted = new Set<ElmLabel>();

/**
 * Text, in the theme's style.
 *
 * Screen readers get all of a text that `ellipsis` cuts. No style of our themes slides; EFL's "slide_long" does.
 *
 * @example
 * <elm-label>Child text is the page's own.</elm-label>
 * <elm-label markup="Only <b>this attribute</b> is markup."></elm-label>
 *
 * @tag elm-label
 * @slot - The text, with any links or other inline elements.
 * @attr {string} markup - TEXTBLOCK markup to show in place of the child text. Never give it what users wrote.
 * @attr {"none"|"word"|"char"|"mixed"} wrap - Where lines break. With no value it is "mixed". In our themes text without it wraps too, where it has no room.
 * @attr {number} wrap-width - The most that its natural width may be, in pixels.
 * @attr {boolean} ellipsis - Ends text that does not fit in "…".
 * @attr {"none"|"auto"|"always"} slide - Slides one line along, in a style that can: "auto" only while it does not fit.
 * @attr {number} slide-duration - The seconds that one pass takes.
 * @attr {number} slide-speed - Pixels a second, in place of a duration.
 * @fires {Event} elm-slide-end - One pass of the slide is over.
 */
export class ElmLabel extends Widget {
  static override view = view;
  static override events = [];

  declare markup: string;
  declare wrap: 'none' | 'word' | 'char' | 'mixed';
  declare wrapWidth: number;
  declare ellipsis: boolean;
  declare slide: 'none' | 'auto' | 'always';
  declare slideDuration: number;
  declare slideSpeed: number;

  #sizer?: HTMLElement;

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,state,slide,end') this.dispatchEvent(new Event('elm-slide-end', { bubbles: true }));
  }

  protected override prepare(skin: Skin): void {
    if (isLaidOutByCss(skin.edje)) return;
    skin.edje.on('recalc', () => {
      const natural = isFlexible(this) && skin.part(TEXT)?.textblock?.naturalSize;
      // This may be inside a resize observer's call, where a change of size is an error.
      if (natural && skin.changed('fit', `${skin.edje.size.width} ${natural.width} ${natural.height}`))
        requestAnimationFrame(() => this.requestUpdate());
    });
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const part = skin.part(TEXT, 'TEXT');
    const isByCss = isLaidOutByCss(skin.edje);
    if (part && !isByCss && !this.markup) part.slot = this.firstElementChild ? '' : undefined;
    const slides = this.#drawSlide(skin, this.wrap === 'none');
    drawFormat(skin, this.wrap, this.ellipsis && !slides);
    if (this.#sizer) this.#sizer.style.display = isFlexible(this) && !isByCss ? 'grid' : 'none';
    if (isByCss) return queueMicrotask(() => this.#boundWidth(skin));
    if (!isFlexible(this)) return;
    if (!unfitted.size) queueMicrotask(ElmLabel.#fitAll);
    unfitted.add(this);
  }

  /** Where CSS lays the group out, the text sizes it. Only the bound on its natural width is left to set. */
  #boundWidth({ edje }: Skin): void {
    const widest = this.wrapWidth > 0 ? `${this.wrapWidth}px` : '';
    if (edje.element) Object.assign(edje.element.style, { maxWidth: widest, minWidth: widest && '100%' });
  }

  /** Returns whether the text is sliding. */
  #drawSlide(skin: Skin, isOneLine: boolean): boolean {
    const room = this.slide === 'none' ? 0 : skin.edje.size.width;
    const maySlide = this.slide !== 'none' && isOneLine && room && !matchMedia('(prefers-reduced-motion)').matches;
    const width = (maySlide && skin.part(TEXT)?.textblock?.naturalSize.width) || 0;
    const slides = width > (this.slide === 'always' ? 0 : room);
    const travel = /slide_(short|bounce)$/.test(skin.group)
      ? width - room
      : /slide_long$/.test(skin.group)
        ? width + room
        : width;
    const seconds = this.slideSpeed > 0 ? Math.abs(travel) / this.slideSpeed : this.slideDuration;
    if (skin.changed('slide', slides ? `${seconds} ${width}` : undefined)) {
      skin.edje.emit('elm,state,slide,stop', 'elm');
      if (slides) skin.edje.sendMessage({ id: 0, type: 'float-set', values: [seconds > 0 ? seconds : 1] });
      if (slides) skin.edje.emit('elm,state,slide,start', 'elm');
    }
    return slides;
  }

  static #fitAll(): void {
    const labels = [...unfitted];
    unfitted.clear();
    for (const label of labels) label.#fitWidth();
    const widths = labels.map((label) => label.#sizer!.offsetWidth);
    labels.forEach((label, index) => {
      const size = label.skin?.edje.minSize({ width: widths[index]!, height: 0 });
      label.#sizer!.style.height = `${size?.height ?? 0}px`;
    });
  }

  /** Gives it the width of its unwrapped text, which the page may cut down. */
  #fitWidth(): void {
    const edje = this.skin?.edje;
    edje?.processSignals();
    const part = edje?.part(TEXT);
    const around = edje && part ? Math.max(0, edje.size.width - part.geometry.width) : 0;
    const natural = (part?.textblock?.naturalSize.width ?? 0) + around;
    this.#sizer ??= createSizer(this.renderRoot);
    setNaturalWidth(this.#sizer, this.wrapWidth > 0 ? Math.min(natural, this.wrapWidth) : natural);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-label': ElmLabel;
  }
}
