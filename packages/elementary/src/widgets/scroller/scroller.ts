import { observeSize, unobserveSize } from '@elementary-dom/edje/toolkit';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPageContent } from '../../behaviors/page-content.ts';
import type { Skin } from '../../theme/skin.ts';
import { drawBars, followBars } from './bars.ts';
import view from './view.ts';

/** The members of `Element` that are passed on to the box that scrolls. */
const OFFSETS = ['scrollTop', 'scrollLeft'] as const;
const MEASURES = ['scrollWidth', 'scrollHeight', 'clientWidth', 'clientHeight'] as const;
const METHODS = ['scroll', 'scrollTo', 'scrollBy'] as const;

/**
 * A box that scrolls, as one with `overflow: auto` does, with the theme's bars. The browser does the scrolling, so the
 * wheel, touch, keys and `scrollIntoView()` are its own. Give it a `height` or a `max-height`.
 *
 * `scrollTop`, `scrollLeft`, `scrollWidth`, `scrollHeight`, `clientWidth`, `clientHeight`, `scrollTo()` and
 * `scrollBy()` are those of the box inside. It is a tab stop while it has something to scroll to, and `aria-label`
 * makes it a region.
 *
 * @example
 * <elm-scroller aria-label="Terms" style="max-height: 4em">
 *   <p>One.</p><p>Two.</p><p>Three.</p><p>Four.</p>
 * </elm-scroller>
 *
 * @tag elm-scroller
 * @slot - The content.
 * @csspart content - The box that scrolls. Set `padding`, `scroll-snap-type` or `overscroll-behavior` on it.
 * @fires {Event} scroll - It has scrolled.
 * @fires {Event} scrollend - It has come to rest, in a browser that has this event.
 */
export class ElmScroller extends withPageContent(withInnerControl(Widget)) {
  static override view = view;

  /** @internal */
  overflows?: boolean;

  #observed = new Set<Element>();
  #isDrawingOwed = false;
  /** Where it was scrolled to. Moving the box into another group sets that back. */
  #offset?: ScrollToOptions;

  /** Passes the members that concern scrolling on to the box inside. */
  static #forward(): void {
    for (const name of [...OFFSETS, ...MEASURES]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: ElmScroller): number {
          return this.#drawnViewport?.[name] ?? 0;
        },
        set(this: ElmScroller, value: number) {
          Reflect.set(this.#drawnViewport ?? {}, name, value);
        },
      });
    }
    for (const name of METHODS) {
      this.prototype[name] = function (this: ElmScroller, ...args: unknown[]): void {
        this.#drawnViewport?.[name](...(args as [number, number]));
      };
    }
  }

  static {
    this.#forward();
  }

  override focus(options?: FocusOptions): void {
    this.#drawnViewport?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observe([]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['scroll', 'scrollend']) root.addEventListener(type, this.#handleScroll, true);
    return root;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    const offset = this.#offset;
    if (offset) void skin.edje.ready.then(() => this.#viewport?.scrollTo({ ...offset, behavior: 'instant' }));
  }

  protected override handleSignal(emission: string, source: string): void {
    if (this.#viewport) followBars(this.skin!, this.#viewport, emission, source);
  }

  protected override updated(): void {
    if (!this.#viewport || !this.isConnected) return;
    this.#observe([this.#viewport, ...this.children]);
    this.#drawBarsSoon();
  }

  get #viewport(): HTMLElement | undefined {
    return this.elementById('content');
  }

  get #drawnViewport(): HTMLElement | undefined {
    return this.isConnected && this.edje ? this.#viewport : undefined;
  }

  #observe(elements: Element[]): void {
    const old = this.#observed;
    this.#observed = new Set(elements);
    for (const element of old) if (!this.#observed.has(element)) unobserveSize(element, this.#drawBarsSoon);
    for (const element of elements) if (!old.has(element)) observeSize(element, this.#drawBarsSoon);
  }

  /** A bar that appears resizes the box, which an observer's callback must not do. */
  readonly #drawBarsSoon = (): void => {
    if (this.#isDrawingOwed) return;
    this.#isDrawingOwed = true;
    requestAnimationFrame(() => {
      this.#isDrawingOwed = false;
      this.#drawBars();
    });
  };

  #drawBars(): void {
    if (!this.skin || !this.isConnected) return;
    const overflows = drawBars(this.skin, this.#viewport!);
    if (overflows !== this.overflows) this.requestUpdate();
    this.overflows = overflows;
  }

  readonly #handleScroll = ({ type, target }: Event): void => {
    const viewport = this.#viewport;
    if (!viewport || target !== viewport) return;
    this.#offset = { left: viewport.scrollLeft, top: viewport.scrollTop };
    this.#drawBars();
    if (type === 'scroll') this.skin?.edje.emit('elm,action,scroll', 'elm');
    this.dispatchEvent(new Event(type));
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-scroller': ElmScroller;
  }
}
