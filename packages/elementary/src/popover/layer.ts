import { observeSize, unobserveSize } from '@elementary-dom/edje/toolkit';
import { focusedElement, lineage } from '../support/flat-tree.ts';
import { pushLayer, removeLayer, topLayer, type Stacked } from './stack.ts';

/** How long a group may take to show its content, or to hide, in milliseconds. */
const PATIENCE = 1000;

function takeFocus(element: HTMLElement): boolean {
  element.focus({ preventScroll: true });
  const focused = focusedElement();
  // An element that has just been hidden still counts as focused until the next frame.
  return !!focused?.checkVisibility({ visibilityProperty: true }) && lineage(focused).includes(element);
}

export interface LayerOwner {
  /** It has opened, begun to close, or gone. */
  changed(): void;
  /** Measures and positions it. */
  place(): void;
  /** Escape, or a press or the focus outside it, asks to close it. A layer with no such method stays. */
  dismiss?(): void;
}

/**
 * An element in the browser's top layer: a manual popover, or a `<dialog popover="manual">`, which is shown as a modal.
 * It stays for its group's closing motion, and gives the focus back when that begins.
 */
export class Layer implements Stacked {
  /** False from the moment that it starts to close. */
  isOpen = false;
  opener?: Element;
  waysBack: HTMLElement[] = [];
  readonly element: HTMLElement;

  readonly #owner: LayerOwner;
  /** What ends when it has gone. */
  #showing?: AbortController;
  #hideTimer?: ReturnType<typeof setTimeout>;
  #isFrameRequested = false;
  #wanted?: { find: () => HTMLElement | undefined; deadline: number; done?: () => void };

  constructor(element: HTMLElement, owner: LayerOwner) {
    this.element = element;
    this.#owner = owner;
  }

  /** Whether it is on the screen, also while it closes. */
  get isShown(): boolean {
    return !!this.#showing;
  }

  /** The element that the focus is on its way to. */
  get awaitedFocus(): HTMLElement | undefined {
    return this.#wanted?.find();
  }

  /** It is placed again when anything scrolls, and when the window or one of `watched` changes size. */
  show(opener: Element | undefined, watched: Element[]): void {
    const { element } = this;
    // jsdom has no top layer. A widget there keeps its state and fires its events, and shows nothing.
    if (this.isOpen || !element.isConnected || !element.showPopover) return;
    this.#leaveTopLayer();
    this.opener = opener;
    const focused = focusedElement();
    // Safari does not focus a button that is clicked, so the opener comes first where it does not hold the focus.
    const ways = opener?.matches(':focus-within') ? [focused, opener] : [opener, focused];
    // The layer that it is opened from may close before it does.
    this.waysBack = [...ways, ...(topLayer()?.waysBack ?? [])].filter((each) => each instanceof HTMLElement);
    this.isOpen = true;
    element.inert = false;
    const { signal } = (this.#showing = new AbortController());
    const roots = new Set(lineage(opener ?? element).map((each) => each.getRootNode()));
    for (const root of roots) root.addEventListener('scroll', this.#settle, { capture: true, signal });
    addEventListener('resize', this.#settle, { signal });
    for (const each of opener ? [...watched, opener] : watched) {
      observeSize(each, this.#settleNextFrame);
      signal.addEventListener('abort', () => unobserveSize(each, this.#settleNextFrame));
    }
    if (element instanceof HTMLDialogElement) element.showModal();
    else element.showPopover();
    if (this.#owner.dismiss) pushLayer(this);
    this.#owner.changed();
  }

  /** Places it once the engine has drawn what has just changed. */
  refresh(): void {
    if (!this.isOpen) return;
    queueMicrotask(this.#settle);
    this.#settleNextFrame();
  }

  /**
   * Gives the focus to what `find` gives, as soon as that shows: a group may hide its content for its first frames.
   * `done` is called when the wait ends, in whatever way.
   */
  focus(find: () => HTMLElement | undefined, done?: () => void): void {
    this.#wanted = { find, deadline: performance.now() + PATIENCE, done };
    this.refresh();
  }

  dismiss(): void {
    this.#owner.dismiss!();
  }

  /** With `hasMotion`, it stays on the screen until `hide` is called or the group has had its time. */
  close(hasMotion: boolean): void {
    if (!this.isOpen) return;
    const { element } = this;
    const focused = focusedElement();
    const heldFocus = !!focused && lineage(focused).includes(element);
    this.isOpen = false;
    this.#endWait();
    removeLayer(this);
    // The page is usable again at once, while a dialog fades as a popover.
    const isDialog = element instanceof HTMLDialogElement;
    if (isDialog) element.close();
    if (heldFocus || isDialog) this.waysBack.some(takeFocus);
    element.inert = true;
    if (isDialog && hasMotion) element.showPopover();
    this.opener = undefined;
    this.waysBack = [];
    if (hasMotion) this.#hideTimer = setTimeout(() => this.hide(), PATIENCE);
    else this.#leaveTopLayer();
    this.#owner.changed();
  }

  /** Closes it at once. */
  hide(): void {
    if (this.isOpen) return this.close(false);
    if (!this.isShown) return;
    this.#leaveTopLayer();
    this.#owner.changed();
  }

  #endWait(): void {
    this.#wanted?.done?.();
    this.#wanted = undefined;
  }

  #leaveTopLayer(): void {
    if (this.element.matches(':popover-open')) this.element.hidePopover();
    clearTimeout(this.#hideTimer);
    this.#showing?.abort();
    this.#showing = undefined;
  }

  readonly #settle = (): void => {
    if (!this.isOpen) return;
    this.#owner.place();
    const wanted = this.#wanted;
    if (!wanted) return;
    const target = wanted.find();
    // WebKit focuses an item whose slot the group has not put on the page yet, which would count as leaving the layer.
    const isInside = !!target && lineage(target).includes(this.element);
    if ((isInside && takeFocus(target)) || performance.now() > wanted.deadline) this.#endWait();
    else this.#settleNextFrame();
  };

  /** Resizing anything from an observer's callback would be a loop error. */
  readonly #settleNextFrame = (): void => {
    if (this.#isFrameRequested) return;
    this.#isFrameRequested = true;
    requestAnimationFrame(() => {
      this.#isFrameRequested = false;
      this.#settle();
    });
  };
}
