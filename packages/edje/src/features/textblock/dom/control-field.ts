import { listen } from '../../../core/signals.ts';
import { placedAt, px, StyledElement, type Style } from '../../../dom/styled-element.ts';
import { focusPart } from '../../../programs/run.ts';
import type { Placed } from '../block/placed.ts';
import type { Control, Editor, Field } from '../entry/editor.ts';
import { attributesOf } from '../entry/input-hints.ts';
import { cursorRectangle } from '../typesetting/geometry.ts';
import { colorOfGroup, colorSelection } from './source-colors.ts';
import { Typing } from './typing.ts';

const KEYS = new Map(
  Object.entries({
    ...{ ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right', PageUp: 'pgup', PageDown: 'pgdn' },
    ...{
      Home: 'home',
      End: 'end',
      Backspace: 'backspace',
      Delete: 'delete',
      Enter: 'enter',
      Escape: 'escape',
      Tab: 'tab',
    },
  }),
);

/** These are the attributes that hints have set. A control of the page's own keeps the rest. */
const hinted = new WeakMap<Control, Record<string, string>>();

function createControl({ part: { model } }: Editor): Control {
  const { mode, multiline } = model.entry;
  const control = document.createElement(multiline && mode !== 'password' ? 'textarea' : 'input');
  if (mode === 'password') control.setAttribute('type', 'password');
  control.ariaLabel = model.api.description || model.name;
  return control;
}

/**
 * This is the `<input>` or `<textarea>` over an editable part. It has one format, so formatted text shows plain in
 * focus.
 */
export class ControlField implements Field {
  /** This tells whether the control draws the text, and the part's lines do not. */
  showsText = true;
  readonly #editor: Editor;
  readonly #parent: HTMLElement;
  readonly #stopListening: () => void;
  #box: StyledElement | undefined;
  #caret: StyledElement | undefined;
  #typing!: Typing;
  #listeners: AbortController | undefined;
  /** This is what `setPanel` has asked for, until the focus goes. */
  #isPanelShown: boolean | undefined;

  constructor(editor: Editor, parent: HTMLElement) {
    const { instance, model } = editor.part;
    this.#editor = editor;
    this.#parent = parent;
    const listener = (_emission: string, source: string): unknown => source === model.name && this.#followFocus();
    this.#stopListening = listen(instance, { emission: 'focus,part,in', source: '*', listener });
    this.#attach();
    editor.field = this;
  }

  get #control(): Control {
    return this.#box!.element as Control;
  }

  /** Styles the control. With `rows`, a `<textarea>` is that many lines high. */
  show(style: Style, showsText: boolean, rows?: number): void {
    const { part, control } = this.#editor;
    if (control !== this.#control) this.#attach();
    this.showsText = showsText;
    this.#box!.write(style);
    if (control instanceof HTMLTextAreaElement && control.rows !== (rows ?? 1)) control.rows = rows ?? 1;
    colorSelection(this.#control, colorOfGroup(part.instance, part.model.source));
    this.#writeHints();
  }

  read(): void {
    const editor = this.#editor;
    const { selectionStart: start, selectionEnd: end, selectionDirection, value } = this.#control;
    if (start === null || end === null || value.length !== editor.text.length) return;
    if (start === editor.range[0] && end === editor.range[1]) return;
    const [anchor, caret] = selectionDirection === 'backward' ? [end, start] : [start, end];
    const mayNotSelect = !editor.selectAllowed && anchor !== caret && !editor.composition;
    editor.select(mayNotSelect ? caret : anchor, caret, true);
    if (mayNotSelect) this.write();
  }

  write(): void {
    const control = this.#control;
    const { text, range, anchor, caret } = this.#editor;
    const value = this.#typing.fit(text);
    if (control.value !== value) control.value = value;
    const { selectionStart: start, selectionEnd: end } = control;
    if (start !== null && (start !== range[0] || end !== range[1]))
      control.setSelectionRange(...range, caret < anchor ? 'backward' : 'forward');
  }

  type(markup: string): boolean {
    return this.#typing.type(markup);
  }

  setPanel(isShown: boolean): void {
    this.#isPanelShown = isShown;
    this.#writeHints();
    if (isShown) this.#control.focus();
  }

  endComposition(): void {
    if (!this.#editor.composition) return;
    // Browsers have no call for this, and all of them finish composing when the focus goes.
    this.#control.blur();
    this.#control.focus({ preventScroll: true });
  }

  destroy(): void {
    this.read();
    this.#stopListening();
    this.#detach();
    this.#editor.field = undefined;
  }

  /** Draws a caret in place of the control's, which is hidden along with its text. With no text, it removes it. */
  paintCaret(placed: Placed | undefined, color: string | undefined): void {
    if (!placed) return this.#caret?.element.remove();
    const { x, y, height } = cursorRectangle(placed.layout, this.#editor.caret);
    this.#caret ??= new StyledElement();
    this.#caret.write({ ...placedAt(x, y + placed.top), width: '1px', height: px(height), background: color });
    this.#parent.append(this.#caret.element);
  }

  #detach(): void {
    this.#listeners?.abort();
    // A control that has gone on to another part is that one's now.
    if (this.#box?.element.parentNode === this.#parent) this.#box.write({}).element.remove();
  }

  #attach(): void {
    const editor = this.#editor;
    const control = (editor.control ??= createControl(editor));
    const typing = (this.#typing = new Typing(editor, control));
    this.#detach();
    this.#box = new StyledElement(control);
    // A control that a server wrote is in place already, and may have the focus.
    if (control.parentNode !== this.#parent) this.#parent.append(control);
    const read = (): void => this.read();
    const handlers: Record<string, (event: InputEvent & KeyboardEvent) => void> = {
      selectionchange: read,
      select: read,
      pointerup: read,
      beforeinput: (event) => (read(), typing.beforeInput(event)),
      input: (event) => (typing.input(event.isComposing), read()),
      compositionstart: () => (read(), typing.startComposition()),
      compositionend: (event) => typing.endComposition(event.data ?? ''),
      keydown: (event) => this.#pressKey(event),
      keyup: () => (read(), editor.signal('entry,keyup')),
      copy: () => editor.signal('entry,copy,notify'),
      cut: () => editor.signal('entry,cut,notify'),
      paste: () => editor.signal('entry,paste,request'),
      focus: () => (focusPart(editor.part.instance, editor.part), editor.part.instance.relayout()),
      blur: () => ((this.#isPanelShown = undefined), editor.conceal(), editor.part.instance.relayout()),
    };
    const { signal } = (this.#listeners = new AbortController());
    for (const [type, handler] of Object.entries(handlers))
      control.addEventListener(type, handler as EventListener, { signal, capture: true });
    this.write();
  }

  #pressKey(event: KeyboardEvent): void {
    const key = event.isComposing ? undefined : KEYS.get(event.key);
    this.#editor.signal('entry,keydown');
    if (key === 'enter' && this.#editor.hints.returnKeyDisabled) event.preventDefault();
    else if (key) this.#editor.signal(`entry,key,${key}`);
  }

  /** FOCUS_SET takes the page's focus only while the user is busy with this very object. */
  #followFocus(): void {
    const { pointer } = this.#editor.part.instance.root;
    if (pointer?.over.length || this.#parent.parentElement?.matches(':focus-within'))
      this.#control.focus({ preventScroll: true });
  }

  #writeHints(): void {
    const control = this.#control;
    const { hints } = this.#editor;
    const old = hinted.get(control) ?? {};
    const attributes = attributesOf(hints, this.#isPanelShown ?? hints.panelEnabled);
    for (const [name, value] of Object.entries(attributes)) {
      if (value === (old[name] ?? '')) continue;
      if (value) control.setAttribute(name, value);
      else control.removeAttribute(name);
    }
    hinted.set(control, attributes);
  }
}
