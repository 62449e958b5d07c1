import { SERVER_MARK, type EdjeObject } from '@elementary-dom/edje/toolkit';
import type { Theme } from '../theme/theme.ts';
import { AWAITED_GROUPS, SERVER_PART_PREFIX } from '../view/server-marks.ts';

/** What the server drew is given up when the page has loaded no theme for this many milliseconds. */
const PATIENCE = 10_000;

/** A change of one of these shows that the server's picture is out of date. */
const STATES = ['aria-checked', 'aria-expanded', 'aria-selected', 'aria-valuenow', 'disabled', 'open'];

/** The shadow root that a server has sent, until its widget has taken it over. */
export class SentRoot {
  readonly #root: ShadowRoot;
  readonly #sheet: Element;
  readonly #elements: Element[];
  /** It is `undefined` where the server used none of the page's files, or the wait for them has been given up. */
  #awaited: string[] | undefined;
  #timer?: ReturnType<typeof setTimeout>;
  #observer?: MutationObserver;

  static of(root: ShadowRoot | null): SentRoot | undefined {
    const sheet = root?.firstElementChild;
    return sheet?.hasAttribute(SERVER_MARK) ? new SentRoot(root!, sheet) : undefined;
  }

  private constructor(root: ShadowRoot, sheet: Element) {
    this.#root = root;
    this.#sheet = sheet;
    this.#elements = [...root.querySelectorAll('[id]:not(filter)')];
    this.#awaited = sheet.getAttribute(AWAITED_GROUPS)?.split('\n').filter(Boolean);
  }

  /** Whether the server drew with a file that the theme does not have yet. `giveUp` is called if the wait has to end. */
  isWaitingFor(theme: Theme, giveUp: () => void): boolean {
    const isLoading = (): boolean => theme.loads.size > 0;
    const isMissing = (group: string): boolean =>
      isLoading() || (theme.find(group)?.layer ?? 'built-in') === 'built-in';
    const end = (): void => {
      this.#awaited = undefined;
      giveUp();
    };
    clearTimeout(this.#timer);
    if (!this.#awaited?.some(isMissing)) return false;
    // The end of a load updates every widget, which asks again.
    this.#timer = setTimeout(() => isLoading() || end(), PATIENCE);
    this.#observer ??= new MutationObserver(end);
    this.#observer.observe(this.#root, { subtree: true, attributeFilter: STATES });
    return true;
  }

  /**
   * Removes what the widget has not taken over. The server's sheet stays in force until the group is ready, as the widget's own
   * would show no images until they have loaded.
   */
  clear(isTaken: (element: Element) => boolean, edje: EdjeObject | undefined): void {
    const root = this.#root;
    this.#observer?.disconnect();
    for (const element of root.querySelectorAll(`div[${SERVER_MARK}]`)) element.remove();
    for (const element of this.#elements) if (!isTaken(element)) element.remove();
    const adopted = edje && this.#awaited ? root.adoptedStyleSheets.splice(0) : [];
    const finish = (): void => {
      // Chromium's list refuses `unshift`, which would leave a gap in it for a moment.
      if (adopted.length > 0) root.adoptedStyleSheets = [...adopted, ...root.adoptedStyleSheets];
      this.#sheet.remove();
      for (const { part } of root.querySelectorAll(`[part*=${SERVER_PART_PREFIX}]`))
        part.remove(part[part.length - 1]!);
    };
    if (adopted.length > 0) edje!.ready.then(finish, finish);
    else finish();
  }
}
