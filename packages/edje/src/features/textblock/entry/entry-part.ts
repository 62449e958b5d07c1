import { type CursorName, expectPosition, TextCursor } from './cursor.ts';
import type { Control, Editor, InsertFilter, MarkupFilter } from './editor.ts';
import { changeHints, type InputHints } from './input-hints.ts';

function subscribe<Item>(set: Set<Item>, item: Item): () => void {
  set.add(item);
  return () => void set.delete(item);
}

/**
 * This describes what a TEXTBLOCK with an `entry_mode` has. Positions count in its plain text, as `selectionStart`
 * does.
 */
export class EntryPart {
  readonly #editor: Editor;

  /** @internal */
  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Gives the editor, with the selection as the user has left it. */
  get #current(): Editor {
    this.#editor.field?.read?.();
    return this.#editor;
  }

  cursor(name: CursorName = 'main'): TextCursor {
    return new TextCursor(this.#editor, name);
  }

  /** This is the selected markup. */
  get selection(): string {
    return this.#editor.slice(...this.#current.range);
  }

  /** Selects a range. The main cursor goes to `to`. */
  select(from: number, to: number): void {
    this.#current.select(expectPosition(from), expectPosition(to));
    this.#editor.field?.write();
  }

  selectAll(): void {
    this.select(0, Infinity);
  }

  selectNone(): void {
    const { caret } = this.#current;
    this.select(caret, caret);
  }

  /** Notes where the main cursor is, for `selectExtend`. */
  selectBegin(): void {
    this.selectNone();
    this.#editor.mark = this.#editor.caret;
  }

  /** Selects from where `selectBegin` was called to the main cursor. */
  selectExtend(): void {
    this.select(this.#editor.mark, this.#current.caret);
  }

  /** This tells whether the user may select. It starts false with `select_mode: EXPLICIT`. */
  get selectAllowed(): boolean {
    return this.#editor.selectAllowed;
  }

  set selectAllowed(isAllowed: boolean) {
    this.#editor.selectAllowed = isAllowed;
    this.#editor.part.instance.relayout();
  }

  /** Where it is set, the part is sized for this many empty lines, whatever its text, which then scrolls. */
  get rows(): number | undefined {
    return this.#editor.rows;
  }

  set rows(rows: number | undefined) {
    if (rows !== undefined && !(rows >= 1 && rows < Infinity))
      throw new RangeError(`An entry cannot have ${rows} rows.`);
    this.#editor.rows = rows && Math.trunc(rows);
    this.#editor.part.instance.invalidate();
  }

  /** Puts markup in place of the selection, through the filters. */
  insert(markup: string): void {
    this.#put(this.#current.range, markup, false);
  }

  /** Inserts as `insert` does, and counts as typing: it sends "entry,changed,user", and can be undone. */
  userInsert(markup: string): void {
    this.#put(this.#current.range, markup, true);
  }

  /** Adds markup to the end, through the filters. */
  append(markup: string): void {
    const { length } = this.#current.text;
    this.#put([length, length], markup, false);
  }

  /**
   * The filter sees what is typed ("text"), a new line ("format"), and what calls insert ("markup"). Returns its
   * remover.
   */
  addInsertFilter(filter: InsertFilter): () => void {
    return subscribe(this.#editor.insertFilters, filter);
  }

  /** The filter sees all that is inserted as markup, after the insert filters. Returns its remover. */
  addMarkupFilter(filter: MarkupFilter): () => void {
    return subscribe(this.#editor.markupFilters, filter);
  }

  /** Setting it changes the hints that are given, and keeps the rest. */
  get inputHints(): Readonly<InputHints> {
    return this.#editor.hints;
  }

  set inputHints(changes: Partial<InputHints>) {
    this.#editor.hints = changeHints(this.#editor.hints, changes);
    this.#editor.part.instance.relayout();
  }

  /** Focuses the entry and asks for the on-screen keyboard. */
  showPanel(): void {
    this.#editor.field?.setPanel?.(true);
  }

  hidePanel(): void {
    this.#editor.field?.setPanel?.(false);
  }

  /** Makes the input method finish what it is composing. */
  resetInputMethod(): void {
    this.#editor.field?.endComposition?.();
  }

  /**
   * This is the `<input>` or `<textarea>` that does the editing, once the part is drawn. One of the page's may be set.
   */
  get control(): Control | undefined {
    return this.#editor.control;
  }

  set control(control: Control | undefined) {
    this.#editor.control = control;
    this.#editor.part.instance.relayout();
  }

  #put([start, end]: [number, number], given: string, isByUser: boolean): void {
    const editor = this.#editor;
    const markup = editor.filter(String(given), 'markup');
    if (markup === undefined || (isByUser && editor.field?.type?.(markup))) return;
    editor.replace(start, end, markup, isByUser);
    editor.field?.write();
  }
}
