import { Widget } from '../../base/widget.ts';
import { withPageContent } from '../../behaviors/page-content.ts';
import { holdsFocus, takeMutations } from '../../support/page.ts';
import { warnOnce } from '../../support/warn.ts';
import { ElmNaviframeItem } from './naviframe-item.ts';
import view from './view.ts';

/**
 * A stack of pages, of which the last shows. Its children are the stack: adding an `elm-naviframe-item` at the end pushes
 * it, and removing that one goes back, so a framework can render them from a list. The pages below keep their state and
 * their scrolling. The focus follows to the page on top, unless it is elsewhere.
 *
 * It is as high as the page on top. Give it a height, and the content of its pages scrolls.
 *
 * @example
 * <elm-naviframe style="height: 12em">
 *   <elm-naviframe-item heading="Inbox">Three messages</elm-naviframe-item>
 *   <elm-naviframe-item heading="Lunch?">At noon, by the river.</elm-naviframe-item>
 * </elm-naviframe>
 *
 * @tag elm-naviframe
 * @slot - The pages, from the bottom of the stack to its top.
 * @fires {Event} elm-navigate - Another page is on top, and is about to move in.
 */
export class ElmNaviframe extends withPageContent(Widget) {
  static override view = view;

  /** The pages as they were last drawn. */
  #drawn: ElmNaviframeItem[] = [];
  #arrival: Promise<unknown> = Promise.resolve();
  #isScripted = false;

  /** The pages, from the bottom up, without one that is on its way out. */
  get items(): ElmNaviframeItem[] {
    return this.#pages.filter((page) => !page.isLeaving);
  }

  /** The page that shows. */
  get top(): ElmNaviframeItem | undefined {
    return this.items.at(-1);
  }

  /** Puts a page on top, or makes one around other content. Resolves to the page when it has moved in. */
  async push(content: Node | string, { heading = '', subheading = '' } = {}): Promise<ElmNaviframeItem> {
    if (typeof content !== 'string' && !(content instanceof Node)) {
      throw new TypeError('push() takes an elm-naviframe-item, another node or a text.');
    }
    this.#catchUp();
    for (const page of this.#pages) page.endTurn();
    const isPage = content instanceof Element && content.localName === 'elm-naviframe-item';
    const page = isPage ? (content as ElmNaviframeItem) : document.createElement('elm-naviframe-item');
    if (!isPage) page.append(content);
    if (heading) page.setAttribute('heading', heading);
    if (subheading) page.setAttribute('subheading', subheading);
    if (page !== this.top) this.append(page);
    this.#catchUp();
    await this.#arrival;
    return page;
  }

  /** Takes off the page on top. Resolves to it when it has moved out and left the document. The first page stays. */
  async pop(): Promise<ElmNaviframeItem | undefined> {
    this.#catchUp();
    const { items, top } = this;
    if (items.length < 2) return undefined;
    for (const page of this.#pages) page.endTurn();
    const departure = top!.turn('cur,popped');
    this.#catchUp();
    await departure;
    return top;
  }

  /** Goes back to a page in one move, and removes those above it. */
  async popTo(page: ElmNaviframeItem): Promise<void> {
    const { items } = this;
    if (!items.includes(page)) throw new RangeError('popTo() takes a page of this naviframe.');
    if (page === this.top) return;
    this.#catchUp();
    for (const between of items.slice(items.indexOf(page) + 1, -1)) between.remove();
    await this.pop();
  }

  override focus(options?: FocusOptions): void {
    this.top?.focus(options);
  }

  protected override updated(): void {
    if ([...this.children].some(({ localName }) => !/^(elm-naviframe-item|template|script|style)$/.test(localName))) {
      warnOnce('bad-value', 'The children of <elm-naviframe> should be <elm-naviframe-item> elements.');
    }
    const drawn = this.#drawn;
    const { items, top } = this;
    const old = drawn.at(-1);
    this.#drawn = items;
    // A page's back button and group depend on the page below it and on the stack.
    for (const page of items) page.requestUpdate();
    if (!top || !old || top === old) return;
    // While the parser is still adding the pages, none of them has been navigated to.
    if (document.readyState === 'loading' && !drawn.includes(top) && !this.#isScripted) return;
    const isPush = items.includes(old);
    const isFocusOurs = holdsFocus(this) || document.activeElement === document.body;
    for (const page of items) page.endTurn();
    const move = drawn.includes(top) && !isPush ? 'prev,popped' : 'new,pushed';
    this.#arrival = Promise.all([isPush && old.turn('cur,pushed'), top.turn(move)]);
    if (isFocusOurs) top.takeFocus(this.#arrival);
    this.dispatchEvent(new Event('elm-navigate'));
  }

  get #pages(): ElmNaviframeItem[] {
    return [...this.children].filter((child) => child instanceof ElmNaviframeItem);
  }

  #catchUp(): void {
    this.#isScripted = true;
    if (!this.isConnected) return;
    takeMutations();
    this.requestUpdate();
    this.performUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-naviframe': ElmNaviframe;
  }
}
