import type { Control, Editor } from '../entry/editor.ts';
import { escapeMarkup } from '../markup/markup.ts';

const INSERTS = /^insert(Text|From(Paste|Drop|Yank)|ReplacementText|LineBreak|Paragraph)/;

/** Gives the range of `before` that became a stretch of `after`, which ends at the caret or later. */
function findChange(before: string, after: string, caret: number): [start: number, end: number, inserted: string] {
  let tail = 0;
  const longest = Math.min(before.length, after.length - caret);
  while (tail < longest && before.at(-tail - 1) === after.at(-tail - 1)) tail++;
  let start = 0;
  const last = Math.min(before.length, after.length) - tail;
  while (start < last && before[start] === after[start]) start++;
  // Neither end may fall inside a surrogate pair.
  const isLow = (text: string, at: number): boolean => /[\udc00-\udfff]/.test(text.charAt(at));
  if (start && (isLow(before, start) || isLow(after, start))) start--;
  if (tail && isLow(after, after.length - tail)) tail--;
  return [start, before.length - tail, after.slice(start, after.length - tail)];
}

/** Carries the user's edits from a control into the part's markup, through the filters. */
export class Typing {
  readonly #editor: Editor;
  readonly #control: Control;
  /** This is markup that has passed the filters, and whose plain text the browser is inserting. */
  #accepted: string | undefined;

  constructor(editor: Editor, control: Control) {
    this.#editor = editor;
    this.#control = control;
  }

  /** Gives text as the control can hold it, at the same length. */
  fit(text: string): string {
    return text.replace(this.#control.localName === 'input' ? /[\r\n]/g : /\r/g, ' ');
  }

  /** Inserts markup through the browser, which keeps it in its undo history. */
  type(markup: string): boolean {
    const control = this.#control;
    const text = this.fit(this.#editor.plainTextOf(markup));
    if (!text || !control.matches(':focus') || control.readOnly) return false;
    this.#accepted = markup;
    try {
      // This call is deprecated, but it is the only edit by a script that can be undone.
      return document.execCommand('insertText', false, text);
    } finally {
      this.#accepted = undefined;
    }
  }

  beforeInput(event: InputEvent): void {
    const editor = this.#editor;
    const { inputType } = event;
    if (inputType.startsWith('history')) editor.signal(`entry,${inputType.slice(7).toLowerCase()},request`);
    if (this.#accepted !== undefined || !event.cancelable || !INSERTS.test(inputType)) return;
    const isBreak = /Break|Paragraph/.test(inputType);
    if (isBreak && this.#control.localName === 'input') return;
    const text = isBreak ? '\n' : (event.data ?? event.dataTransfer?.getData('text/plain') ?? '');
    const markup = isBreak ? editor.filter('br', 'format') : editor.filter(text, 'text');
    if (markup === escapeMarkup(text)) return;
    event.preventDefault();
    if (markup) this.type(markup);
  }

  /** This is called after the control's value has changed. */
  input(isComposing: boolean): void {
    const editor = this.#editor;
    const { value, selectionEnd } = this.#control;
    const before = this.fit(editor.text);
    const caret = selectionEnd ?? 0;
    const accepted = this.#accepted;
    if (accepted !== undefined && this.#isAllOf(accepted, value)) editor.replace(...editor.range, accepted, true);
    else if (value !== before) {
      const [start, end, inserted] = findChange(before, value, caret);
      editor.replace(start, end, escapeMarkup(inserted), true);
    }
    if (isComposing && editor.composition) {
      editor.composition[1] += value.length - before.length;
      editor.signal('preedit,changed');
    }
  }

  startComposition(): void {
    this.#editor.composition = this.#editor.range;
  }

  /** Composed text cannot be refused as it comes, so it meets the filters when it is finished. */
  endComposition(text: string): void {
    const editor = this.#editor;
    const control = this.#control;
    this.input(false);
    editor.composition = undefined;
    const end = control.selectionEnd ?? control.value.length;
    const markup = text && editor.filter(text, 'text');
    if (markup === escapeMarkup(text) || !control.value.endsWith(text, end)) return;
    editor.select(end - text.length, end);
    editor.field!.write();
    if (markup ? this.type(markup) : control.matches(':focus') && document.execCommand('delete')) return;
    editor.replace(end - text.length, end, markup ?? '', true);
    editor.field!.write();
    control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  /** Tells whether `value` is the text with all of `markup` in place of the selection. `maxlength` may have cut it. */
  #isAllOf(markup: string, value: string): boolean {
    const { text, range } = this.#editor;
    return value === this.fit(text.slice(0, range[0]) + this.#editor.plainTextOf(markup) + text.slice(range[1]));
  }
}
