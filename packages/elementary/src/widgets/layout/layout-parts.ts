import type { TableCell } from '@elementary-dom/edje/toolkit';
import type { PropertyDeclarations } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { warnOnce } from '../../support/warn.ts';
import type { Skin } from '../../theme/skin.ts';
import { partOfSlot } from '../../view/view.ts';
import { ChildPlacer, PLACEMENT_ATTRIBUTES } from './child-placer.ts';
import { drawTexts, sharedSlotOf, SLOTS, sortChildren, textPartOf, type PartText } from './children.ts';

let placementObserver: MutationObserver | undefined;

/**
 * What fills a layout's parts. The children are the one record of its content: each call here only adds, moves or
 * removes a child, and sets its `slot`.
 *
 * @slot - Text goes to `elm.text`, and an element to `elm.swallow.content`.
 * @slot icon - Fills `elm.swallow.icon`.
 * @slot end - Fills `elm.swallow.end`.
 * @slot PART - Fills the SWALLOW of that name, joins that BOX or TABLE, or gives that text part its text.
 */
export abstract class LayoutParts extends Widget {
  static override properties: PropertyDeclarations = { aliases: { attribute: false } };

  /** Further short names for parts, such as `{ title: 'header.text' }`. */
  declare aliases: Readonly<Record<string, string>> | undefined;

  /** By call. They come before the children's. */
  readonly #texts = new Map<string, PartText>();
  #shownTexts = new Map<string, PartText>();
  #placer?: ChildPlacer;

  get icon(): Element | undefined {
    return this.getContent('icon');
  }

  set icon(element: Element | undefined) {
    this.setContent('icon', element);
  }

  get end(): Element | undefined {
    return this.getContent('end');
  }

  set end(element: Element | undefined) {
    this.setContent('end', element);
  }

  getContent(part = 'default'): Element | undefined {
    return this.childrenOf(part).at(-1);
  }

  /** Fills a SWALLOW, and removes what was in it. */
  setContent(part: string, element: Element | undefined): void {
    this.expect(this.partOfSlot(part), 'SWALLOW');
    for (const old of this.childrenOf(part)) if (old !== element) old.remove();
    if (element) this.#adopt(part, element);
  }

  /** Empties a SWALLOW, and returns what was in it. */
  unsetContent(part = 'default'): Element | undefined {
    return this.#release(part, this.getContent(part));
  }

  /** A text part's text, without markup. */
  override getText(part = 'default'): string | undefined {
    const name = this.#textPart(part);
    return this.edje ? this.edje.part(name)?.plainText : this.#texts.get(name)?.text;
  }

  /** With `undefined`, a child's text or the theme's own comes back. Only with `markup` does a TEXTBLOCK read tags. */
  override setText(part: string, text: string | undefined, { markup = false } = {}): void {
    const name = this.#textPart(part);
    this.expect(name, 'TEXT');
    if (text === undefined) this.#texts.delete(name);
    else this.#texts.set(name, { text: `${text}`, isMarkup: markup });
    this.requestUpdate();
  }

  /** The children that are in a part, in order. */
  childrenOf(part: string): Element[] {
    const name = this.partOfSlot(part);
    return [...this.children].filter((child) => this.partOfSlot(child.slot) === name);
  }

  boxAppend(part: string, element: Element): void {
    this.boxInsert(part, element, Infinity);
  }

  boxPrepend(part: string, element: Element): void {
    this.boxInsert(part, element, 0);
  }

  /** Adds an element to a BOX, at a position or before another of its elements. */
  boxInsert(part: string, element: Element, before: number | Element): void {
    this.expect(this.partOfSlot(part), 'BOX');
    const others = this.childrenOf(part).filter((child) => child !== element);
    if (typeof before === 'number' ? !(before >= 0) : !others.includes(before)) {
      throw new RangeError(`The place to insert at is not in part "${part}".`);
    }
    this.#adopt(part, element, typeof before === 'number' ? others[before] : before);
  }

  /** Returns the element, if it was in the BOX. */
  boxRemove(part: string, element: Element): Element | undefined {
    return this.#release(part, element);
  }

  /** Empties a BOX, and returns its elements. The theme's own items stay. */
  boxClear(part: string): Element[] {
    return this.#clear(part, 'BOX');
  }

  tablePack(part: string, element: Element, { column, row, columnSpan = 1, rowSpan = 1 }: TableCell): void {
    this.expect(this.partOfSlot(part), 'TABLE');
    if (![column, row, columnSpan - 1, rowSpan - 1].every((count) => Number.isInteger(count) && count >= 0)) {
      throw new RangeError(`Part "${part}" has no cell at ${column}, ${row} that spans ${columnSpan} by ${rowSpan}.`);
    }
    Object.assign((element as HTMLElement).dataset, { column, row, columnSpan, rowSpan });
    this.#adopt(part, element);
  }

  /** Returns the element, if it was in the TABLE. */
  tableUnpack(part: string, element: Element): Element | undefined {
    return this.#release(part, element);
  }

  /** Empties a TABLE, and returns its elements. The theme's own items stay. */
  tableClear(part: string): Element[] {
    return this.#clear(part, 'TABLE');
  }

  /** Whether the group that is open, if any, is the one that was last asked for. */
  protected abstract get isSettled(): boolean;

  /** Throws where the group lacks such a part. While a file is loading there is no telling, and a warning comes later. */
  protected expect(name: string, type = ''): void {
    // Looking at `edje` draws the layout, which a long run of calls should not do each time.
    const edje = this.skin?.part(name)?.type.startsWith(type) ? undefined : this.edje;
    if (edje && this.isSettled && !edje.part(name)?.type.startsWith(type)) {
      throw new RangeError(`The group "${edje.group}" has no ${type && `${type} `}part "${name}".`);
    }
  }

  protected partOfSlot(name: string): string {
    return this.aliases && Object.hasOwn(this.aliases, name)
      ? this.aliases[name]!
      : partOfSlot(SLOTS, name || 'default');
  }

  protected override prepare(skin: Skin): void {
    this.#placer = new ChildPlacer(skin);
    this.#shownTexts = new Map();
    placementObserver ??= new MutationObserver((records) => {
      for (const { target } of records) if (target.parentNode instanceof LayoutParts) target.parentNode.requestUpdate();
    });
    placementObserver.observe(this, { subtree: true, attributeFilter: PLACEMENT_ATTRIBUTES });
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const { content, texts } = sortChildren<Element>(this, skin, (slot) => this.partOfSlot(slot));
    this.#placer!.place(content);
    const shared = this.shadowRoot!.slotAssignment === 'named' ? sharedSlotOf(this, content) : undefined;
    if (shared !== undefined) {
      warnOnce(
        'crowded-part',
        `A layout that a server has drawn cannot keep apart the children of the slot "${shared}".`,
      );
    }
    const shown = this.#shownTexts;
    drawTexts(skin, (this.#shownTexts = new Map([...texts, ...this.#texts])), shown);
  }

  #textPart(name: string): string {
    return textPartOf(name, (slot) => this.partOfSlot(slot));
  }

  #adopt(part: string, element: Element, before?: Element): void {
    element.slot = part;
    if (element.parentNode !== this || element.nextElementSibling !== (before ?? null)) {
      this.insertBefore(element, before ?? null);
    }
  }

  #release(part: string, element: Element | undefined): Element | undefined {
    if (element?.parentNode !== this || this.partOfSlot(element.slot) !== this.partOfSlot(part)) return undefined;
    element.remove();
    element.removeAttribute('slot');
    return element;
  }

  #clear(part: string, type: string): Element[] {
    this.expect(this.partOfSlot(part), type);
    return this.childrenOf(part).filter((child) => this.#release(part, child));
  }
}
