import type { EdjePart, EntryPart } from '@elementary-dom/edje/toolkit';
import { createSizer, setNaturalWidth } from '../../support/sizer.ts';
import { warnOnce } from '../../support/warn.ts';
import { wrapOf, type Wrap } from '../../support/wrap.ts';
import { innerSkin } from '../../theme/inner-skin.ts';
import type { GroupAddress, Skin } from '../../theme/skin.ts';
import { partOfSlot } from '../../view/view.ts';
import { TextControl } from './text-control.ts';
import view from './view.ts';

const GROUPS: Record<Wrap, string> = {
  none: 'base-nowrap',
  word: 'base',
  char: 'base-charwrap',
  mixed: 'base-mixedwrap',
};

/** The width that one of `size` stands for at scale 1. */
const COLUMN_PIXELS = 9;

/**
 * A text field of one line or several. It takes `readonly`, `required`, `minlength`, `maxlength`, `pattern`,
 * `autocomplete`, `inputmode`, `enterkeyhint`, `autocapitalize`, `autocorrect` and `spellcheck` as `<input>` does.
 *
 * @tag elm-entry
 * @slot icon - Stands before the text.
 * @slot end - Stands after the text.
 * @csspart control - The `<input>` or `<textarea>`.
 * @attr {string} value - The default value. Without it, the child text is.
 * @attr {string} placeholder - Shows while there is no value.
 * @attr {"text"|"password"|"email"|"url"|"tel"|"search"} type - As on `<input>`.
 * @attr {boolean} password - The same as `type="password"`.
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

  declare wrap: Wrap;
  declare rows: number;
  declare size: number;

  #sizer?: HTMLElement;
  /** The theme's part that shows the value. */
  #part?: EdjePart;
  #isPassingOn = false;
  /** Whether the user has been here and left, after which a wrong value is shown as one. */
  #wasVisited = false;

  /** The cursors, filters and input hints of the theme's part. They start anew when the theme gives another part. */
  get entry(): EntryPart | undefined {
    return this.edje && this.#part?.entry;
  }

  override focus(options?: FocusOptions): void {
    const wasDue = this.isUpdatePending;
    if (this.isConnected) this.performUpdate();
    this.control.focus(options);
    if (wasDue) this.#refocus();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    this.#wasVisited ||= event.type === 'blur';
    this.requestUpdate();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#wasVisited = false;
    super.formResetCallback();
    this.requestUpdate();
  }

  protected override findGroup(): GroupAddress | undefined {
    const group = this.control.localName === 'input' ? 'entry_single' : 'entry';
    return this.#resolve('scroller', group);
  }

  /** The control scrolls by itself. */
  protected override prepare({ edje }: Skin): void {
    edje.emit('elm,action,hide,vbar', 'elm');
    edje.emit('elm,action,hide,hbar', 'elm');
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    this.followDefault();
    this.nameControl();
    const { control, isDisabled } = this;
    const hasFocus = control.matches(':focus');
    if (control.disabled !== isDisabled) {
      control.disabled = isDisabled;
      this.commit();
    }
    for (const slot of ['icon', 'end']) {
      const isFilled = [...this.children].some(
        (child) => partOfSlot(view.slots, child.slot) === partOfSlot(view.slots, slot),
      );
      skin.state(isFilled, `elm,action,show,${slot}`, `elm,action,hide,${slot}`);
    }
    skin.state(hasFocus, 'elm,action,focus_highlight,show', 'elm,action,focus_highlight,hide');
    skin.state(this.#wasVisited && !this.validity.valid, 'validation,default,fail', 'validation,default');
    setNaturalWidth(
      (this.#sizer ??= createSizer(this.renderRoot)),
      Math.max(1, this.size) * COLUMN_PIXELS * skin.edje.scale,
    );
    const text = this.#openText(skin);
    if (text) this.#drawText(text, hasFocus);
    // Until the part takes it, and for good under a theme that has no such part, it is a plain field.
    if (!control.parentNode) this.renderRoot.append(control);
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

  /** A style may have its own frame, its own text group, or both. It is unknown only where it has neither. */
  #resolve(kind: 'scroller' | 'entry', group: string): GroupAddress | undefined {
    const { theme, themeStyle } = this;
    const isFramed = kind === 'scroller' || !!this.skin?.group.endsWith(`/${themeStyle}`);
    return theme.resolve(kind, group, themeStyle, isFramed && themeStyle !== 'default');
  }

  #openText(frame: Skin): Skin | undefined {
    const { control } = this;
    const group = this.isPassword ? 'base-password' : this.multiline ? GROUPS[wrapOf(this.wrap)] : 'base-single';
    const hadFocus = control.matches(':focus');
    return innerSkin(frame, 'elm.swallow.content', this.#resolve('entry', group), (skin, element) => {
      const old = this.#part;
      const part = (this.#part = skin.need('elm.text', 'TEXT'));
      if (part && !part.entry)
        warnOnce('missing-part', `The part "elm.text" of the group "${skin.group}" has no entry_mode.`);
      if (part?.entry) {
        part.entry.control = control;
        // EFL's themes leave that to the widget.
        part.entry.selectAllowed = true;
        if (old?.plainText === control.value) part.text = old.text;
      }
      this.passOn();
      skin.edje.on('text-change', (change) => change.part === 'elm.text' && this.#takeText());
      element.ariaHidden = null;
      skin.edje.mount(element, { fit: true });
      if (hadFocus) this.#refocus();
    });
  }

  #drawText(skin: Skin, hasFocus: boolean): void {
    const { control, placeholder } = this;
    const entry = this.#part?.entry;
    const rows = control.localName === 'input' ? 1 : Math.max(1, Math.trunc(this.rows));
    if (entry && entry.rows !== rows) entry.rows = rows;
    // HTML's fields start at the right in a right-to-left page, whatever their text.
    for (const name of skin.changed('mirrored', skin.edje.mirrored || undefined) ? ['elm.text', 'elm.guide'] : []) {
      const textblock = skin.part(name)?.textblock;
      if (skin.edje.mirrored) textblock?.pushStyle("DEFAULT='align=right'");
      else textblock?.popStyle();
    }
    skin.text('elm.guide', placeholder, true);
    skin.state(!control.value, 'elm,guide,enabled', 'elm,guide,disabled');
    skin.state(control.disabled, 'elm,state,disabled', 'elm,state,enabled');
    skin.state(hasFocus, 'elm,action,focus', 'elm,action,unfocus');
    control.classList.toggle('guided', !!skin.part('elm.guide', 'TEXT'));
    // Screen readers get the placeholder from the control.
    if (placeholder)
      queueMicrotask(() => this.renderRoot.querySelector('[part~="elm.guide"]')?.setAttribute('aria-hidden', 'true'));
  }

  /** After an edit of the part, which may have come from a call on `entry`. */
  #takeText(): void {
    if (this.#isPassingOn) return;
    const text = this.#part?.plainText ?? '';
    if (this.control.value !== text) this.control.value = text;
    this.edited();
  }

  /** The control loses the focus when the part takes it in, which the next paint does. */
  #refocus(): void {
    queueMicrotask(() => this.control.focus({ preventScroll: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-entry': ElmEntry;
  }
}
