import type { EdjePart, EntryPart } from '@elementary-dom/edje/toolkit';
import { isFocusWaiting, keepFocus } from '../../support/keep-focus.ts';
import type { Wrap } from '../../support/wrap.ts';
import { isSameGroup, type GroupAddress, type Skin } from '../../theme/skin.ts';
import { TextControl } from './text-control.ts';
import view, { TEXT, textGroup } from './view.ts';

/**
 * A field for text of one line or several, or for a number, a date or a time. An `<input>` or `<textarea>` inside it
 * does the editing, so its value is plain text. Enter in one line submits its form.
 *
 * Translatable: "Clear", "Show password".
 *
 * @example
 * <elm-entry name="mail" type="email" label="Email" hint="For the receipt." required></elm-entry>
 * <elm-entry name="notes" label="Notes" multiline rows="2" placeholder="Anything else?"></elm-entry>
 *
 * @tag elm-entry
 * @slot icon - Stands before the text.
 * @slot end - Stands after the text.
 * @csspart control - The `<input>` or `<textarea>`.
 * @csspart clear - The button that empties it.
 * @csspart reveal - The button that shows a password.
 * @attr {string} value - The default value. Without it, the child text is.
 * @attr {string} placeholder - Shows while there is no value.
 * @attr {"text"|"password"|"email"|"url"|"tel"|"search"|"number"|"date"|"time"|"datetime-local"|"month"|"week"} type - As on `<input>`.
 * @attr {boolean} password - The same as `type="password"`.
 * @attr {boolean} clearable - Adds a button that empties it.
 * @attr {boolean} revealable - Adds a button that shows a password.
 * @attr {boolean} multiline - Takes several lines.
 * @attr {"none"|"word"|"char"|"mixed"} wrap - Where the lines of a multiline entry break.
 * @attr {number} rows - The natural height of a multiline entry, in lines.
 * @attr {number} size - The natural width, in about this many characters.
 * @fires {InputEvent} input - The user has edited the value.
 * @fires {Event} change - The user has left an edited value, or pressed Enter in one line.
 * @fires {Event} select - The user has selected text.
 * @fires {Event} elm-activate - The user has pressed Enter in one line.
 */
export class ElmEntry extends TextControl {
  static override view = view;
  static override events = [...super.events, 'mousedown', 'click'];

  declare wrap: Wrap;
  declare rows: number;
  declare size: number;
  declare clearable: boolean;
  declare revealable: boolean;

  /** The theme's part that shows the value. */
  #part?: EdjePart;
  #isPassingOn = false;

  /** The cursors, filters and input hints of the theme's part. They start anew when the theme gives another part. */
  get entry(): EntryPart | undefined {
    return this.edje && this.#part?.entry;
  }

  /** @internal */
  get isEmpty(): boolean {
    return !this.value && !this.control.validity.badInput;
  }

  /** @internal */
  get hasFocus(): boolean {
    return this.control.matches(':focus') || isFocusWaiting(this.shadowRoot!);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#showPlainControl();
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    // A focus that the host delegates would select the whole text.
    this.control.focus(options);
    if (this.#part?.entry && this.control.parentNode === this.elementById('box')) this.#keepFocus();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    const [origin] = event.composedPath();
    const action = ['clear', 'reveal'].find((id) => origin === this.elementById(id));
    if (type === 'focus' || type === 'blur') this.requestUpdate();
    // The caret stays where it is, and so does a phone's keyboard.
    else if (type === 'mousedown' && action) event.preventDefault();
    else if (type === 'mousedown' && this.#isFrame(origin as Element)) {
      event.preventDefault();
      this.focus();
    } else if (type === 'click' && action === 'clear') this.#clear();
    else if (type === 'click' && action) this.revealed = !this.revealed;
  }

  /** A new group takes the control in, which would cost it the focus. */
  protected override findGroup(): GroupAddress | undefined {
    const found = super.findGroup();
    const { skin } = this;
    if (!this.shadowRoot!.activeElement) return found;
    const isKept = skin
      ? isSameGroup(skin, found) && isSameGroup(skin.members?.get('text'), textGroup(this, this.readContext(true)))
      : this.control.parentNode !== this.elementById('box');
    if (!isKept) this.#keepFocus();
    return found;
  }

  protected override draw(skin: Skin): void {
    this.followDefault();
    super.draw(skin);
    const { scale } = skin.edje;
    if (skin.changed('scale', scale))
      this.elementById('box')!.style.setProperty('--scale', scale === 1 ? '' : `${scale}`);
  }

  protected override prepareInner(skin: Skin): void {
    const old = this.#part;
    const part = (this.#part = skin.part(TEXT, 'TEXT'));
    if (part?.entry) {
      // EFL's themes leave that to the widget.
      part.entry.selectAllowed = true;
      if (old?.plainText === this.value) part.text = old.text;
    }
    skin.edje.on('text-change', (change) => change.part === TEXT && this.#takeText());
  }

  protected override fillParts(skin: Skin): void {
    if (skin === this.skin) return super.fillParts(skin);
    const { control } = this;
    const { willValidate } = control;
    const markup = skin.placed?.get(TEXT);
    const entry = this.#part?.entry;
    if (markup) this.elementFor(markup);
    if (entry && entry.control !== control) {
      entry.control = control;
      this.passOn();
    }
    this.#showPlainControl();
    if (control.willValidate !== willValidate) this.commit();
  }

  protected override passOn(): void {
    const part = this.#part;
    const { value, selectionStart: start, selectionEnd: end, selectionDirection } = this.control;
    if (!part?.entry || this.#isPassingOn) return;
    this.#isPassingOn = true;
    if (part.plainText !== value) part.plainText = value;
    const ends: [number, number] = [start ?? value.length, end ?? value.length];
    part.entry.select(...(selectionDirection === 'backward' ? (ends.reverse() as typeof ends) : ends));
    this.#isPassingOn = false;
  }

  /** After an edit of the part, which may have come from a call on `entry`. */
  #takeText(): void {
    if (this.#isPassingOn) return;
    const text = this.#part?.plainText ?? '';
    if (this.control.value !== text) this.control.value = text;
    this.edited();
  }

  /** Whether a press there is meant for the text, although it is beside the control. */
  #isFrame(origin: Element): boolean {
    return origin !== this.control && origin.getRootNode() === this.shadowRoot && !!origin.closest('#box,#label');
  }

  #clear(): void {
    const { control } = this;
    control.focus();
    control.select();
    // This call is deprecated, but it is the only edit by a script that can be undone. A date does not take it.
    if (control.selectionStart !== null) document.execCommand('delete');
    if (!this.isEmpty) {
      control.value = '';
      control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'deleteContent' }));
    }
    this.reportChange();
  }

  /** Until the part takes it, and for good under a theme that has no such part, the control is a plain field. */
  #showPlainControl(): void {
    if (!this.control.parentNode) this.elementById('box')!.append(this.control);
  }

  #keepFocus(): void {
    const focused = this.shadowRoot!.activeElement as HTMLElement | null;
    if (focused) keepFocus(this.shadowRoot!, () => (focused.localName === 'button' ? focused : this.control));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-entry': ElmEntry;
  }
}
