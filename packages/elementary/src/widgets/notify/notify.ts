import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withLayer } from '../../behaviors/layered.ts';
import { withOpenable } from '../../behaviors/openable.ts';
import { playNotify } from '../../popover/motion.ts';
import { measureAround } from '../../popover/place.ts';
import { topLayer } from '../../popover/stack.ts';
import { afterListeners } from '../../support/default-action.ts';
import { modeOf } from '../../support/modes.ts';
import type { Skin } from '../../theme/skin.ts';
import view, { positionOf, POSITIONS, type NotifyPosition } from './view.ts';

/** `setTimeout` takes a longer wait, in milliseconds, for none at all. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** The open ones, with the oldest first. */
const showing = new Set<ElmNotify>();

/** Escape closes the one that has the focus, and the newest where it has nothing else to close. */
function handleEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing || showing.size === 0) return;
  const path = event.composedPath();
  const focused = [...showing].find((each) => path.includes(each));
  if (focused) event.preventDefault();
  else if (topLayer() || document.querySelector(':modal, :popover-open')) return;
  afterListeners(event, () => (focused ?? (event.defaultPrevented ? undefined : [...showing].at(-1)))?.close());
}

/**
 * A message at an edge of the window. Screen readers speak it, and it leaves the focus where it is. Those at one
 * position stack. Escape closes the newest.
 *
 * The export `notify('Sent', { timeout, position, closable, alert, themeStyle })` shows one that needs no markup, and
 * returns it. By default that is closable and stays 5 seconds.
 *
 * Translatable: "Close".
 *
 * @example
 * <elm-button popovertarget="saved">Save</elm-button>
 * <elm-notify id="saved" timeout="4" position="bottom" closable>Your changes are saved.</elm-notify>
 *
 * @tag elm-notify
 * @slot - The message.
 * @slot actions - Buttons after the message.
 * @csspart body - The row that holds the message and the buttons.
 * @csspart close - The button that `closable` adds.
 * @attr {number} timeout - The seconds after which it closes, or 0 for never. The time starts again when the pointer and the focus have left it.
 * @attr {'top' | 'top-left' | 'top-right' | 'left' | 'center' | 'right' | 'bottom' | 'bottom-left' | 'bottom-right'} position - Where it shows. Left and right change places in right-to-left text.
 * @attr {boolean} closable - Adds a button that closes it.
 * @attr {boolean} alert - Gives it the role "alert", which interrupts a screen reader, in place of "status".
 * @fires {Event} elm-timeout - Its time is up, and it is about to close.
 */
export class ElmNotify extends withLayer(withOpenable(withInnerControl(Widget))) {
  static override view = view;

  declare timeout: number;
  declare position: NotifyPosition;
  declare closable: boolean;
  declare alert: boolean;

  #timer?: ReturnType<typeof setTimeout>;

  /** Opens it. If it is open already, its time starts again. */
  override show(source?: Element): void {
    super.show(source);
    this.#startTimer();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', handleEscape, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join(false);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'timeout') this.#startTimer();
    if (name === 'position') modeOf(this, name, POSITIONS);
  }

  protected override get isDismissable(): boolean {
    return false;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    const { element } = this.layer;
    for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout']) {
      element.addEventListener(type, () => this.#startTimer());
    }
    element.addEventListener('click', ({ target }) => target === this.elementById('close') && this.close());
  }

  protected override updated(changed: PropertyValues): void {
    this.#join(this.open && this.isConnected);
    super.updated(changed);
  }

  protected play(skin: Skin, isOpen: boolean): boolean {
    return playNotify(skin, isOpen);
  }

  protected place(): void {
    this.limitTo(measureAround(this.layer.element, undefined).view);
    ElmNotify.#stack();
  }

  /** Moves each away from its edge by the heights of the older ones there. */
  static #stack(): void {
    const taken = new Map<string, number>();
    for (const each of showing) {
      const position = positionOf(each);
      const offset = taken.get(position) ?? 0;
      const { style, offsetHeight } = each.layer.element;
      style.translate = `0 ${position.startsWith('bottom') ? -offset : offset}px`;
      taken.set(position, offset + offsetHeight - Number(each.skin?.edje.data('overlap') ?? 0));
    }
  }

  #join(isShowing: boolean): void {
    if (isShowing === showing.has(this)) return;
    showing[isShowing ? 'add' : 'delete'](this);
    this.#startTimer();
    if (!isShowing) ElmNotify.#stack();
  }

  #startTimer(): void {
    clearTimeout(this.#timer);
    if (!showing.has(this) || !(this.timeout > 0)) return;
    const expire = (): void => {
      // Leaving it starts the time again.
      if (this.layer.element.matches(':hover, :focus-within')) return;
      this.dispatchEvent(new Event('elm-timeout'));
      this.close();
    };
    this.#timer = setTimeout(expire, Math.min(this.timeout * 1000, LONGEST_WAIT));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-notify': ElmNotify;
  }
}
