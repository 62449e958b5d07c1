import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPageContent } from '../../behaviors/page-content.ts';
import { focusInto } from '../../support/focus-into.ts';
import { deepActiveElement } from '../../support/page.ts';
import { awaitSignal } from '../../theme/await-signal.ts';
import type { Skin } from '../../theme/skin.ts';
import view from './naviframe-item.view.ts';

/** For each way in which a page moves, the signal by which its group says that it has arrived. */
const ARRIVALS = {
  'cur,pushed': 'elm,action,pushed,finished',
  'new,pushed': 'elm,action,show,finished',
  'cur,popped': 'elm,action,popped,finished',
  'prev,popped': 'elm,action,show,finished',
};

/**
 * One page of an `elm-naviframe`. A page that has nothing for its head shows none.
 *
 * Translatable: "Back", "Back to {heading}".
 *
 * @tag elm-naviframe-item
 * @attr {string} heading - The title in its head, which also names the page.
 * @attr {string} subheading - A line under the title.
 * @attr {boolean} no-back - Leaves out the back button that every page but the first has.
 * @slot - The content, which scrolls. A list, a scroller, panes or another naviframe take all the room that is left.
 * @slot start - Takes the place of the back button.
 * @slot end - A button at the end of the head.
 * @slot icon - An icon beside the title.
 * @csspart content - The box that the content flows in. It has a padding of 1em, unless a widget fills it.
 * @csspart back - The back button.
 * @fires {Event} elm-back - The back button was pressed. It bubbles. Cancel it to keep the page, or to remove it yourself.
 */
export class ElmNaviframeItem extends withPageContent(withInnerControl(Widget)) {
  static override view = view;

  declare heading: string;
  declare subheading: string;
  declare noBack: boolean;

  /** @internal */
  isLeaving = false;

  #endTurn?: () => void;
  #lastFocused?: WeakRef<HTMLElement>;

  /** Gives the focus to what had it when the page was covered, or to its `autofocus` element, or else to the page. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    const last = this.#lastFocused?.deref();
    last?.focus({ preventScroll: true, ...options });
    if (last && deepActiveElement() === last) return;
    this.control.focus({ preventScroll: true });
    focusInto(this, this.elementById('content') ?? this.control);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const focused = event.type === 'focus' && (deepActiveElement() as HTMLElement);
    if (focused && !this.#isOnPage(focused)) this.#lastFocused = new WeakRef(focused);
  }

  /**
   * Takes the focus at once. What is to have it may not be drawn yet, and then gets it when the page has arrived.
   * @internal
   */
  takeFocus(arrival: Promise<unknown>): void {
    this.focus();
    void arrival.then(() => this.#isOnPage(deepActiveElement()) && this.focus());
  }

  /**
   * Has the group move the page, and ends any move before it. Resolves when the page has arrived.
   * @internal
   */
  turn(move: keyof typeof ARRIVALS): Promise<void> {
    this.endTurn();
    const { states } = this.internals;
    const { edje } = this;
    const isPopped = move === 'cur,popped';
    this.#setLeaving(isPopped);
    states.add('turning');
    return new Promise((resolve) => {
      const end = awaitSignal(this.skin, ARRIVALS[move], () => {
        this.#endTurn = undefined;
        states.delete('turning');
        if (isPopped) {
          this.remove();
          this.#setLeaving(false);
          this.#lastFocused = undefined;
        }
        resolve();
      });
      this.#endTurn = end;
      edje?.emit(`elm,state,${move}`, 'elm');
      edje?.processSignals();
      // The browser has to see where the page starts from, or it has nothing to make a transition of.
      requestAnimationFrame(() => this.#endTurn === end && this.emit(`elm,state,${move},deferred`));
    });
  }

  /** @internal */
  endTurn(): void {
    this.#endTurn?.();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('click', (event) => {
      const back = this.elementById('back');
      if (back && event.composedPath().includes(back)) this.#goBack();
    });
    return root;
  }

  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    // The group that was to report the arrival is gone.
    const end = this.#endTurn;
    if (end) queueMicrotask(end);
  }

  /** Whether an element stands for the page as a whole, and for nothing in it. */
  #isOnPage(element: Element | null): boolean {
    return element === this.control || element === this.elementById('content');
  }

  #setLeaving(isLeaving: boolean): void {
    this.isLeaving = isLeaving;
    this.internals.states[isLeaving ? 'add' : 'delete']('leaving');
    this.requestUpdate();
  }

  #goBack(): void {
    const stack = this.closest('elm-naviframe');
    if (stack?.top !== this) return;
    if (this.dispatchEvent(new Event('elm-back', { bubbles: true, cancelable: true }))) void stack.pop();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-naviframe-item': ElmNaviframeItem;
  }
}
