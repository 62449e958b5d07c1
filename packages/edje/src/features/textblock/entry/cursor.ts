import type { Rect } from '../../../util/geometry.ts';
import { currentText } from '../block/textblock-part.ts';
import { tagsAt } from '../markup/markup.ts';
import { stepBoundary } from '../typesetting/breaks.ts';
import { cursorRectangle, endOf, lineAt, positionAt, rangeRectangles } from '../typesetting/geometry.ts';
import type { Editor } from './editor.ts';

const NAMES = ['main', 'selection-begin', 'selection-end', 'preedit-start', 'preedit-end', 'user', 'extra'] as const;

export type CursorName = (typeof NAMES)[number];

export function expectPosition(position: number): number {
  if (Number.isNaN(position) || typeof position !== 'number') throw new RangeError(`"${position}" is not a position.`);
  return Math.trunc(position);
}

/** A cursor is a place between two characters of an entry. Each move returns whether it got anywhere. */
export class TextCursor {
  readonly #editor: Editor;
  readonly #name: CursorName;

  /** @internal */
  constructor(editor: Editor, name: CursorName) {
    if (!NAMES.includes(name)) throw new RangeError(`There is no cursor "${name}". They are ${NAMES.join(', ')}.`);
    this.#editor = editor;
    this.#name = name;
  }

  /** The position counts in the plain text. One outside it is taken to the nearest end. */
  get position(): number {
    const [editor, name] = [this.#editor, this.#name];
    editor.field?.read?.();
    if (name === 'user' || name === 'extra') return editor.spare[name];
    if (name === 'main') return editor.caret;
    const range = name.startsWith('selection') ? editor.range : editor.composition;
    return range?.[Number(name.endsWith('end'))] ?? editor.caret;
  }

  set position(wanted: number) {
    const [editor, name] = [this.#editor, this.#name];
    const position = Math.max(0, Math.min(expectPosition(wanted), editor.text.length));
    editor.field?.read?.();
    const [start, end] = editor.range;
    if (name === 'user' || name === 'extra') editor.spare[name] = position;
    else if (name === 'main') editor.select(position, position);
    else if (name === 'selection-begin') editor.select(position, Math.max(position, end));
    else if (name === 'selection-end') editor.select(Math.min(start, position), position);
    else throw new TypeError(`Only the input method moves the cursor "${name}".`);
    editor.field?.write();
  }

  next(): boolean {
    return this.#go(stepBoundary(this.#editor.text, this.position, 1));
  }

  previous(): boolean {
    return this.#go(stepBoundary(this.#editor.text, this.position, -1));
  }

  up(): boolean {
    return this.#changeLine(-1);
  }

  down(): boolean {
    return this.#changeLine(1);
  }

  toStart(): boolean {
    return this.#go(0);
  }

  toEnd(): boolean {
    return this.#go(Infinity);
  }

  toLineStart(): boolean {
    return this.#go(lineAt(currentText(this.#editor.part).layout, this.position).start);
  }

  toLineEnd(): boolean {
    const { layout } = currentText(this.#editor.part);
    return this.#go(endOf(layout, lineAt(layout, this.position)));
  }

  /** Goes to the character at a point of the part. */
  toPoint(x: number, y: number): boolean {
    const { layout, top } = currentText(this.#editor.part);
    return this.#go(positionAt(layout, x, y - top));
  }

  /** This is the character after it, or the tag of a line break, a tab or an item. */
  get content(): string {
    const { position } = this;
    const { text, block } = this.#editor;
    const tag = tagsAt(block.markup, position, block.readTag).find(block.readTag);
    return tag ? `<${tag}>` : text.slice(position, stepBoundary(text, position, 1));
  }

  /** This tells whether a tag stands here. */
  get isFormat(): boolean {
    const { markup, readTag } = this.#editor.block;
    return tagsAt(markup, this.position, readTag).length > 0;
  }

  /** This tells whether a line break, a tab or an item stands here. */
  get isVisibleFormat(): boolean {
    const { markup, readTag } = this.#editor.block;
    return tagsAt(markup, this.position, readTag).some(readTag);
  }

  /**
   * The box is in the coordinates of the part's group. With `cursor_mode: UNDER` it covers the character after the
   * cursor.
   */
  get geometry(): Rect {
    const { part } = this.#editor;
    const { layout, top } = currentText(part);
    const { position } = this;
    const box = cursorRectangle(layout, position);
    const [under] = rangeRectangles(layout, position, stepBoundary(layout.content.text, position, 1));
    const width = part.model.entry.cursorMode === 'under' ? under?.width || 1 : 0;
    return { ...box, width, x: box.x + part.solved.x, y: box.y + part.solved.y + top };
  }

  #go(position: number): boolean {
    const before = this.position;
    this.position = position;
    return this.position !== before;
  }

  #changeLine(step: number): boolean {
    const { layout } = currentText(this.#editor.part);
    const line = layout.lines[layout.lines.indexOf(lineAt(layout, this.position)) + step];
    return !!line && this.#go(positionAt(layout, cursorRectangle(layout, this.position).x, line.y));
  }
}
