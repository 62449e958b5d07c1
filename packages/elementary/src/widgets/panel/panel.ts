import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { withOpenable } from '../../behaviors/openable.ts';
import { withPageContent } from '../../behaviors/page-content.ts';
import { topLayer } from '../../popover/stack.ts';
import { afterListeners } from '../../support/default-action.ts';
import { focusInto } from '../../support/focus-into.ts';
import { deepActiveElement, holdsFocus } from '../../support/page.ts';
import { warnOnce } from '../../support/warn.ts';
import view from './view.ts';

const CLOSERS = ['any', 'closerequest', 'none'];

/** How long a group may take to show its content, in milliseconds. */
const PATIENCE = 1000;

/**
 * A drawer that slides in over an edge of the nearest positioned element. Size it with CSS; with `position: fixed` it
 * lies over the window. The rest of the page stays usable, so choose `elm-popup` for what must be answered.
 *
 * A button's `popovertarget` or `commandfor` opens it, and so does the handle that some themes draw. Opening moves the
 * focus to its `autofocus` element, or else to the drawer. Escape shuts it from inside, and the focus goes back.
 *
 * Translatable: "Panel", which names the handle where `aria-label` does not.
 *
 * @example
 * <div style="position: relative; height: 12em">
 *   <elm-button popovertarget="folders">Folders</elm-button>
 *   <elm-panel id="folders" aria-label="Folders" closedby="any"><a href="#inbox">Inbox</a></elm-panel>
 * </div>
 *
 * @tag elm-panel
 * @attr {boolean} open - Shows it. While it is shut, its content is inert.
 * @attr {"start" | "end" | "left" | "right" | "top" | "bottom"} edge - Where it comes from. The default is "start".
 * @attr {"any" | "closerequest" | "none"} closedby - As on `<dialog>`: a click outside or Escape, Escape alone (the default), or neither.
 * @slot - The content, which scrolls.
 * @csspart content - The box that the content flows in. It has a padding of 1em, unless a list or a scroller fills it.
 * @csspart toggle - The button over the handle, in a theme that has one.
 * @fires {Event} cancel - Escape or a click outside is about to shut it. Cancel this to keep it open.
 */
export class ElmPanel extends withOpenable(withPageContent(withMembers(withInnerControl(Widget)))) {
  static override view = view;
  static override events = [...super.events, 'keydown', 'click'];

  declare edge: 'start' | 'end' | 'left' | 'right' | 'top' | 'bottom';
  // The attribute's name has no hyphen, as on `<dialog>`.
  declare closedby: 'any' | 'closerequest' | 'none';

  #isFirstUpdate = true;
  #opener?: WeakRef<HTMLElement>;

  /** Shuts it, unless a listener cancels the `cancel` event. */
  requestClose(): void {
    if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('click', this.#dismiss, true);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'keydown' && (event as KeyboardEvent).key === 'Escape') this.#escape(event as KeyboardEvent);
    // A click by the pointer reaches the group as well, which decides whether it counts.
    const isByKey = event.type === 'click' && (event as MouseEvent).detail === 0;
    if (isByKey && event.composedPath()[0] === this.elementById('toggle')) this.open = !this.open;
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,panel,toggle' && !this.isDisabled) this.open = !this.open;
  }

  protected override updated(changed: PropertyValues): void {
    const { open, closedby } = this;
    if (!CLOSERS.includes(closedby)) {
      warnOnce('bad-attribute', `closedby="${closedby}" is none of ${CLOSERS.join(', ')}; "closerequest" stands in.`);
    }
    if (open && closedby === 'any' && this.isConnected) addEventListener('click', this.#dismiss, true);
    else removeEventListener('click', this.#dismiss, true);
    super.updated(changed);
    this.#isFirstUpdate = false;
  }

  protected override toggled(isOpen: boolean): void {
    // One that starts open is part of the page as it loads, and takes no focus.
    if (!this.#isFirstUpdate) this.#moveFocus();
    super.toggled(isOpen);
  }

  #moveFocus(): void {
    const focused = deepActiveElement() as HTMLElement | null;
    if (!this.open) {
      if (holdsFocus(this) || focused === document.body) this.#opener?.deref()?.focus();
      this.#opener = undefined;
      return;
    }
    // Safari does not focus a button that is clicked.
    const opener = (this.source as HTMLElement | undefined) ?? focused;
    this.#opener = opener ? new WeakRef(opener) : undefined;
    this.control.focus({ preventScroll: true });
    this.internals.states.add('arriving');
    this.#focusContent(performance.now() + PATIENCE);
  }

  /** The group may show the content only some frames into its motion. While `arriving`, a script can focus it all the same. */
  #focusContent(deadline: number): void {
    requestAnimationFrame((now) => {
      const content = this.elementById('content');
      const isHidden = !content?.parentElement?.checkVisibility({ visibilityProperty: true });
      if (this.open && isHidden && now < deadline) return this.#focusContent(deadline);
      this.internals.states.delete('arriving');
      if (this.open && content && deepActiveElement() === this.control) focusInto(this, content);
    });
  }

  #escape(event: KeyboardEvent): void {
    const isLayerAbove = (node: EventTarget): boolean =>
      node instanceof Element && node.matches(':popover-open, dialog[open]');
    const path = event.composedPath();
    if (!this.open || this.closedby === 'none' || event.isComposing) return;
    const top = topLayer()?.element;
    if (top && path.indexOf(top) < path.indexOf(this)) return;
    if (path.slice(0, path.indexOf(this)).some(isLayerAbove) || this.querySelector(':popover-open')) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // This keeps a dialog or a drawer around it open.
      event.preventDefault();
      this.requestClose();
    });
  }

  /** It waits for the click's listeners, or a button that toggles it would open it again. */
  readonly #dismiss = (event: Event): void => {
    if (!event.composedPath().includes(this)) setTimeout(() => this.requestClose());
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-panel': ElmPanel;
  }
}
