import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { tipOf, withLayer } from '../../behaviors/layered.ts';
import { withOpenable } from '../../behaviors/openable.ts';
import { sideOf, type Placement } from '../../popover/placement.ts';
import { TargetEvents } from '../../popover/triggers.ts';
import { elementById } from '../../support/dom.ts';
import { focusedElement } from '../../support/flat-tree.ts';
import { toNumber } from '../../support/numbers.ts';
import { lengthIn } from '../../theme/measures.ts';
import type { Skin } from '../../theme/skin.ts';
import view from './view.ts';

/** The milliseconds that the pointer has to cross from the target to the tooltip. */
const CROSSING_TIME = 120;

const targetEvents = new TargetEvents('pointerover', 'pointerout', 'pointerdown', 'focusin', 'focusout');

/** Only one shows at a time. While it does, the next one comes with no delay. */
let current: ElmTooltip | undefined;

/**
 * A short description of the element that `for` names. It shows while the pointer rests on that element or on the
 * tooltip, and while the element has the keyboard's focus. Escape or a press hides it. Its text becomes the element's
 * `aria-description`, so an icon button still needs a name of its own.
 *
 * @example
 * <elm-button id="archive">Archive</elm-button>
 * <elm-tooltip for="archive">Moves the message out of the inbox</elm-tooltip>
 *
 * @tag elm-tooltip
 * @slot - The description.
 * @csspart body - What holds the description.
 * @attr {string} for - The id of the element that it describes.
 * @attr {'top' | 'bottom' | 'start' | 'end'} placement - The side that it takes where there is room. The default is "top".
 * @attr {number} delay - The seconds that the pointer must rest before it shows. The default is 0.4.
 */
export class ElmTooltip extends withLayer(withOpenable(Widget)) {
  static override view = view;

  declare for: string;
  declare placement: Placement;
  declare delay: number;

  #timer?: ReturnType<typeof setTimeout>;
  /** The element whose `aria-description` it has written. */
  #described?: Element;

  override connectedCallback(): void {
    super.connectedCallback();
    targetEvents.add(this);
    if (document.readyState !== 'loading') return;
    document.addEventListener('DOMContentLoaded', () => this.requestUpdate(), { once: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    targetEvents.delete(this);
    clearTimeout(this.#timer);
    this.#describe(undefined);
    this.open = false;
  }

  /** @internal */
  handleTargetEvent(event: Event, target: Element): void {
    const { type, pointerType, relatedTarget } = event as PointerEvent;
    // A move between two parts of the target is neither an arrival nor a departure.
    if (target.contains(relatedTarget as Node) || (pointerType === 'touch' && type !== 'pointerdown')) return;
    if (type === 'pointerdown') return this.dismiss();
    if (type.endsWith('out')) return this.#leave(type === 'focusout' ? 0 : CROSSING_TIME);
    if (type === 'focusin' && !focusedElement()?.matches(':focus-visible')) return;
    this.#describe(target);
    clearTimeout(this.#timer);
    const delay = type === 'focusin' || current ? 0 : this.delay * 1000;
    this.#timer = setTimeout(() => this.#arrive(target), delay);
  }

  protected override get opener(): Element | undefined {
    return elementById(this, this.for) ?? super.opener;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    this.layer.element.addEventListener('pointerleave', () => this.#leave(CROSSING_TIME));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#describe(this.isConnected ? elementById(this, this.for) : undefined);
  }

  protected override toggled(isOpen: boolean): void {
    if (isOpen) current?.close();
    if (isOpen || current === this) current = isOpen ? this : undefined;
    super.toggled(isOpen);
  }

  protected override dismiss(): void {
    clearTimeout(this.#timer);
    this.close();
  }

  protected play({ edje }: Skin, isOpen: boolean): boolean {
    edje.emit(isOpen ? 'elm,action,show' : 'elm,action,hide', 'elm');
    const seconds = toNumber(edje.data('hide_timeout'), 0);
    if (!isOpen && seconds > 0) setTimeout(() => this.open || this.layer.hide(), seconds * 1000);
    return seconds > 0;
  }

  protected place(): void {
    const { skin, layer } = this;
    if (!skin) return;
    // Its target has been hidden or removed, which sends no event.
    if (layer.opener?.checkVisibility() === false) return this.close();
    const gap = lengthIn(skin, 'gap', 0);
    const placed = this.placeBeside(layer.opener, { side: sideOf(this, 'top'), align: 0.5, gap });
    const { across, down } = placed;
    if (!skin.changed('target', `${across} ${down}`)) return;
    skin.edje.sendMessage({ id: 1, type: 'float-set', values: [across, down] });
    const tip = skin.part('elm.dragable.tip', 'dragable');
    if (tip) tip.drag = tipOf(placed);
  }

  #arrive(target: Element): void {
    const hasContent = this.label || this.children.length > 0;
    if (hasContent && !this.disabled && target.isConnected) this.show();
  }

  #leave(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const target = this.opener;
      const isFocused = target?.matches(':focus-within') && focusedElement()?.matches(':focus-visible');
      const isPointedAt = milliseconds > 0 && (target?.matches(':hover') || this.layer.element.matches(':hover'));
      if (!isFocused && !isPointedAt) this.close();
    }, milliseconds);
  }

  /** An `aria-describedby` could not reach into a shadow root, so the text is copied. The page's own description wins. */
  #describe(target: Element | undefined): void {
    if (target !== this.#described) this.#described?.removeAttribute('aria-description');
    const isFree = target === this.#described || !target?.hasAttribute('aria-description');
    this.#described = isFree ? target : undefined;
    if (this.#described?.getAttribute('aria-description') !== this.label) {
      this.#described?.setAttribute('aria-description', this.label);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-tooltip': ElmTooltip;
  }
}
