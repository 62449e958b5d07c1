import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { withPageContent } from '../../behaviors/page-content.ts';
import view, { BAR, orient, rangeOf, travelOf } from './view.ts';

/** The shares of the widget that an arrow key moves the bar by, alone and with Shift. */
const STEP = 0.02;
const LARGE_STEP = 0.1;

/**
 * Two panes with a bar between them that the user can drag.
 *
 * It is as high as its content, or 20em with `vertical`. Give it a height, and each pane scrolls. A list, a scroller, a
 * naviframe or further panes take all the room that is left in their pane.
 *
 * On the bar, the arrow keys move it, and further with Shift. Home and End take it to `min` and `max`. Enter takes it
 * to `min`, and back again.
 *
 * Translatable: "Resize", which names the bar where `aria-label` does not.
 *
 * @example
 * <elm-panes position="0.3" min="0.2" aria-label="Folders" style="height: 12em">
 *   <nav style="padding: 1em" slot="start">Folders</nav>
 *   <article style="padding: 1em" slot="end">Messages</article>
 * </elm-panes>
 *
 * @tag elm-panes
 * @attr {number} position - The share of the room that the start pane has, from 0 to 1. The default is 0.5.
 * @attr {number} min - The least position. The default is 0.
 * @attr {number} max - The greatest position. The default is 1.
 * @attr {boolean} vertical - Puts the start pane above the end pane.
 * @attr {boolean} fixed - Keeps the user from moving the bar, and leaves the content enabled.
 * @slot start - The content of the first pane.
 * @slot end - The content of the second pane.
 * @csspart start - The box that the first pane's content flows in.
 * @csspart end - The box that the second pane's content flows in.
 * @csspart handle - The element over the bar that has the cursor and the focus ring.
 * @fires {Event} input - The user is moving the bar. Those of fields in the panes bubble too, so look at `target`.
 * @fires {Event} change - The user has moved the bar, and let go.
 */
export class ElmPanes extends withPageContent(withMembers(withInnerControl(Widget))) {
  static override view = view;
  static override events = [...super.events, 'keydown'];

  declare position: number;
  declare min: number;
  declare max: number;
  declare vertical: boolean;
  declare fixed: boolean;

  #isChangeOwed = false;
  /** Where the bar was before Enter took it to `min`. */
  #restored = 0.5;

  override focus(options?: FocusOptions): void {
    super.focus(options);
    this.control?.focus(options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('mousedown', (event) => {
      if (event.target !== this.elementById('handle')) return;
      // The browser would take the focus away again, and start to select text.
      event.preventDefault();
      this.focus({ preventScroll: true });
    });
    return root;
  }

  protected override handleSignal(emission: string, source: string): void {
    if (source !== BAR) return;
    if (emission === 'drag,stop') this.#commit();
    if (!/^drag(,step|,page)?$/.test(emission)) return;
    const skin = this.skin!;
    const value = skin.part(BAR)!.drag![this.vertical ? 'y' : 'x'];
    const [from, to] = travelOf(skin, this);
    // The bar is put back where the position is refused or bounded.
    skin.forget(`drag ${BAR}`);
    this.requestUpdate();
    this.#move(from + orient(skin, this, value) * (to - from));
    if (emission !== 'drag') this.#commit();
  }

  protected override handleKey(event: KeyboardEvent): void {
    const isOnHandle = this.shadowRoot!.activeElement === this.control;
    if (!isOnHandle || event.altKey || event.ctrlKey || event.metaKey) return;
    const { min, max, position } = rangeOf(this);
    const step = (event.shiftKey ? LARGE_STEP : STEP) * (this.isMirrored && !this.vertical ? -1 : 1);
    const targets: Record<string, number | undefined> = {
      [this.vertical ? 'ArrowUp' : 'ArrowLeft']: position - step,
      [this.vertical ? 'ArrowDown' : 'ArrowRight']: position + step,
      Home: min,
      End: max,
      Enter: position > min ? min : this.#restored,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    if (event.key === 'Enter' && position > min) this.#restored = position;
    this.#move(target);
    this.#commit();
  }

  #move(wanted: number): void {
    const { min, max, position } = rangeOf(this);
    const next = Math.min(Math.max(Number(wanted.toFixed(4)), min), max);
    if (next === position || this.fixed || this.isDisabled) return;
    this.position = next;
    this.#isChangeOwed = true;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  #commit(): void {
    if (!this.#isChangeOwed) return;
    this.#isChangeOwed = false;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-panes': ElmPanes;
  }
}
