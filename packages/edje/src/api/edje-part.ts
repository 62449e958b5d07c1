import type { Color, PartType } from '@elementary-dom/model';
import { createContent, type Content } from '../core/content.ts';
import { getDragValue, nudgeDrag, setDragShare, setDragValue } from '../core/drag.ts';
import { solver } from '../core/hooks.ts';
import type { LivePart } from '../core/live-part.ts';
import { readText, setText } from '../core/text.ts';
import { createSlot, isHiddenFromReaders } from '../dom/slots.ts';
import type { ExternalPart } from '../features/external/external-types.ts';
import type { TextblockPart } from '../features/textblock/block/textblock-part.ts';
import type { EntryPart } from '../features/textblock/entry/entry-part.ts';
import type { Point, Rect, Size } from '../util/geometry.ts';
import { contentOf, fromPoint, fromSize, toPoint, toSize, type SizeHints, type TableCell } from './hints.ts';

/** This is one part of an `EdjeObject`. Reads are always up to date. A call that its type has no use for throws. */
export class EdjePart {
  readonly #part: LivePart;

  /** @internal */
  constructor(part: LivePart) {
    this.#part = part;
  }

  get name(): string {
    return this.#part.model.name;
  }

  get type(): PartType {
    return this.#part.model.type;
  }

  /** During a transition, this is the state that the part left. */
  get state(): { name: string; value: number } {
    const { name, value } = this.#part.state;
    return { name, value };
  }

  /** The box is in the coordinates of the part's own group. */
  get geometry(): Rect {
    const { x, y, width, height } = solver().solved(this.#part);
    return { x, y, width, height };
  }

  /** This is the part's own visibility. A clipper may still hide it. */
  get visible(): boolean {
    const { visible, map } = solver().solved(this.#part);
    return visible && !map?.culled;
  }

  /**
   * This is the part's own colour times its colour class, with straight alpha. Its clippers' colours are not included.
   */
  get color(): Color {
    return [...solver().solved(this.#part).color];
  }

  /** This is the CSS cursor that shows over it. The part must hear the pointer. */
  get cursor(): string | undefined {
    return this.#part.cursor;
  }

  set cursor(cursor: string | undefined) {
    this.#part.cursor = cursor;
    this.#part.instance.relayout();
  }

  /** This is a TEXT's text or a TEXTBLOCK's markup. Setting `undefined` brings back the theme's own. */
  get text(): string | undefined {
    return this.type.startsWith('TEXT') ? readText(this.#part) : undefined;
  }

  set text(text: string | undefined) {
    setText(this.#expect('TEXT', 'TEXTBLOCK'), text?.toString());
  }

  /** This is like `text`, but is never read as markup. Use it for what users wrote. */
  get plainText(): string | undefined {
    const { text } = this;
    return text && (this.#part.behavior?.unescape?.(text, this.#part) ?? text);
  }

  set plainText(text: string | undefined) {
    this.text = text && (this.#part.behavior?.escape?.(text) ?? text);
  }

  /** A dragable's value runs from 0 to 1 along the part that confines it. Where none does, it counts pixels. */
  get drag(): Point | undefined {
    return this.#part.drag && toPoint(getDragValue(this.#part));
  }

  set drag(value: Point) {
    setDragValue(this.#dragable(), fromPoint('drag', value));
  }

  /**
   * Each axis has 0 where the part does not move, 1 where it counts from the left or top, and -1 from the other end.
   */
  get dragDirection(): Point {
    return toPoint(this.#part.model.dragable.direction);
  }

  /** This is a dragable's share of the part that confines it. */
  get dragSize(): Size | undefined {
    return this.#part.drag && toSize(this.#part.drag.size);
  }

  set dragSize(size: Size) {
    setDragShare(this.#dragable(), 'size', fromSize('dragSize', size));
  }

  get dragStep(): Point | undefined {
    return this.#part.drag && toPoint(this.#part.drag.step);
  }

  set dragStep(step: Point) {
    setDragShare(this.#dragable(), 'step', fromPoint('dragStep', step));
  }

  get dragPage(): Point | undefined {
    return this.#part.drag && toPoint(this.#part.drag.page);
  }

  set dragPage(page: Point) {
    setDragShare(this.#dragable(), 'page', fromPoint('dragPage', page));
  }

  /** Moves a dragable by a number of its steps or pages. */
  dragBy(count: Point, unit: 'step' | 'page' = 'step'): void {
    nudgeDrag(this.#dragable(), unit, fromPoint('dragBy', count));
  }

  /**
   * A TEXT, TEXTBLOCK or SWALLOW with this name shows a `<slot>` of the shadow root that it is mounted in. The default
   * slot's name is "". A text part's own `text` is then not drawn, and should be set to what the slot says.
   */
  get slot(): string | undefined {
    return this.#part.slot ?? this.#part.content?.slot;
  }

  set slot(name: string | undefined) {
    const part = this.#expect('TEXT', 'TEXTBLOCK', 'SWALLOW');
    if (name === this.slot) return;
    if (this.type !== 'SWALLOW') part.slot = name;
    else if (name === undefined) part.content = undefined;
    else
      part.content = createContent({
        slot: name,
        measured: true,
        ...(globalThis.document && { element: createSlot(name) }),
      });
    part.instance.invalidate();
  }

  /** This is the `<slot>` that `slot` asks for, once it is on the page. */
  get slotElement(): HTMLSlotElement | undefined {
    const slots = this.#part.instance.root.view?.element.querySelectorAll('slot') ?? [];
    return [...slots].find(({ name }) => name === this.slot);
  }

  /** This keeps a text from screen readers. One that copies another part's text is kept from them by default. */
  get ariaHidden(): boolean {
    return isHiddenFromReaders(this.#part);
  }

  set ariaHidden(isHidden: boolean) {
    this.#expect('TEXT', 'TEXTBLOCK').ariaHidden = isHidden;
    this.#part.instance.relayout();
  }

  /** Lays an element over a part of the object's own group, with the part's size and corners. Returns what takes it off. */
  overlay(element: HTMLElement): () => void {
    const part = this.#part;
    if (part.instance.owner) throw new TypeError(`Part "${this.name}" is in an inner group, which takes no overlay.`);
    Object.assign(element.style, { position: 'absolute', inset: '0', borderRadius: 'inherit' });
    part.overlays = [...(part.overlays ?? []), element];
    part.instance.relayout();
    return () => {
      if (!part.overlays!.includes(element)) return;
      part.overlays = part.overlays!.filter((other) => other !== element);
      element.remove();
      part.instance.relayout();
    };
  }

  /** This is the element in a SWALLOW or EXTERNAL. */
  get content(): Element | undefined {
    return this.#part.content?.element;
  }

  /** Shows an element in a SWALLOW, in place of any other. */
  swallow(element: Element, hints?: SizeHints): void {
    this.#take(this.#expect('SWALLOW'), element).content = contentOf(element, hints);
  }

  /** Empties a SWALLOW, and returns what it held. */
  unswallow(): Element | undefined {
    const element = this.content;
    this.#expect('SWALLOW').content = undefined;
    this.#part.instance.invalidate();
    return element;
  }

  /** These are the elements in a BOX or TABLE, without the theme's own items. */
  get children(): Element[] {
    return this.#part.items?.flatMap(({ element }) => element ?? []) ?? [];
  }

  /** Adds an element to the end of a BOX. */
  append(element: Element, hints?: SizeHints): void {
    this.insert(element, Infinity, hints);
  }

  /** Adds an element to a BOX, at a position that counts the theme's own items too, or before another element. */
  insert(element: Element, before: number | Element, hints?: SizeHints): void {
    const { items } = this.#expect('BOX');
    if (typeof before !== 'number' && !this.children.includes(before)) {
      throw new RangeError(`The element to insert before is not in part "${this.name}".`);
    }
    const content = contentOf(element, hints);
    this.#take(this.#part, element);
    items?.splice(typeof before === 'number' ? before : items.findIndex((item) => item.element === before), 0, content);
  }

  /** Puts an element in a TABLE. */
  pack(element: Element, { column, row, columnSpan = 1, rowSpan = 1 }: TableCell, hints?: SizeHints): void {
    if (![column, row, columnSpan - 1, rowSpan - 1].every((count) => count === (count & 0x7fff))) {
      throw new RangeError(
        `Part "${this.name}" has no cell at ${column}, ${row} that spans ${columnSpan} by ${rowSpan}.`,
      );
    }
    const content: Content = { ...contentOf(element, hints), position: [column, row], span: [columnSpan, rowSpan] };
    this.#take(this.#expect('TABLE'), element).items?.push(content);
  }

  /** Gives the element whose cell in a TABLE starts at this column and row. */
  childAt(column: number, row: number): Element | undefined {
    return this.#expect('TABLE').items?.find(({ position }) => position?.[0] === column && position[1] === row)
      ?.element;
  }

  get tableSize(): { columns: number; rows: number } {
    const { items = [] } = this.#expect('TABLE');
    const count = (axis: 0 | 1): number =>
      items.reduce((most, item) => Math.max(most, item.position![axis] + item.span![axis]), 0);
    return { columns: count(0), rows: count(1) };
  }

  /** Takes an element out of a BOX or TABLE. Returns whether it was there. */
  remove(element: Element): boolean {
    const wasThere = this.children.includes(element);
    if (wasThere) this.#take(this.#part, element);
    return wasThere;
  }

  /** Takes every element out of a BOX or TABLE. The theme's own items stay. */
  clear(): void {
    const part = this.#expect('BOX', 'TABLE');
    part.items = part.items?.filter(({ element }) => !element);
    part.instance.invalidate();
  }

  /** These are an EXTERNAL's parameters. */
  get external(): ExternalPart | undefined {
    return this.#part.behavior?.api?.(this.#part, 'external') as ExternalPart | undefined;
  }

  /** These are a TEXTBLOCK's user styles, anchors and items. */
  get textblock(): TextblockPart | undefined {
    return this.#part.behavior?.api?.(this.#part, 'textblock') as TextblockPart | undefined;
  }

  /** These are the cursors, selection and filters of a TEXTBLOCK with an `entry_mode`. */
  get entry(): EntryPart | undefined {
    return this.#part.behavior?.api?.(this.#part, 'entry') as EntryPart | undefined;
  }

  #expect(...types: PartType[]): LivePart {
    if (types.includes(this.type)) return this.#part;
    throw new TypeError(`Part "${this.name}" is a ${this.type}, not a ${types.join(' or ')}.`);
  }

  #dragable(): LivePart {
    if (this.#part.drag) return this.#part;
    throw new TypeError(`Part "${this.name}" is not dragable.`);
  }

  /** Takes an element from wherever it is in the part's group, because it can be in only one place at a time. */
  #take(part: LivePart, element: Element): LivePart {
    for (const other of part.instance.parts) {
      if (other.content?.element === element) other.content = undefined;
      const at = other.items?.findIndex((item) => item.element === element) ?? -1;
      if (at >= 0) other.items!.splice(at, 1);
    }
    part.instance.invalidate();
    return part;
  }
}
