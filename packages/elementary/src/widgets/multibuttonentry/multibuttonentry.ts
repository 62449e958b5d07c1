import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { stringsOf } from '../../support/checks.ts';
import { holdsFocus } from '../../support/page.ts';
import { translate } from '../../support/words.ts';
import type { Skin } from '../../theme/skin.ts';
import { TYPING_ATTRIBUTES } from '../../view/bare-input.ts';
import view, { splitTags, uniqueTags } from './view.ts';

/**
 * A field whose value is a list of tags, such as the addresses of a mail.
 *
 * Enter, a comma and leaving the field turn what was typed into a tag, and pasted text is split at commas and line
 * breaks. At the start of the field, Backspace and the arrow keys go to the tags, where Backspace, Delete, Enter and
 * Space remove one.
 *
 * Translatable: "Remove {item}", "Added {item}", "Removed {item}".
 *
 * @example
 * <elm-multibuttonentry name="to" values="ada@example.com, alan@example.com">To:</elm-multibuttonentry>
 *
 * @tag elm-multibuttonentry
 * @slot - A label that stands before the tags, and names the field.
 * @csspart tag - One tag.
 * @attr {string} values - The tags at first and after a reset, with commas between them. The form gets one entry for each tag.
 * @attr {string} placeholder - Shows while there are no tags and no text.
 * @attr {boolean} required - The form is not valid until there is a tag.
 * @attr {boolean} readonly - The user cannot add or remove tags.
 * @attr {number} maxlength - The most characters that can be typed.
 * @fires {Event} input - The user added or removed tags.
 * @fires {Event} change - The user added or removed tags.
 * @fires {CustomEvent<{ value: string }>} elm-add - The user is about to add the tag `detail.value`. Cancel it to leave the text in the field.
 */
export class ElmMultibuttonentry extends withField(withFormControl(withInnerControl(withMembers(Widget)))) {
  static override view = view;
  static override events = [...super.events, 'keydown'];
  static override properties: PropertyDeclarations = {
    required: attribute(false),
    values: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'values', ...TYPING_ATTRIBUTES];
  }

  declare placeholder: string;
  declare readonly: boolean;
  declare required: boolean;

  /** @internal */
  focusedTag?: number | undefined;
  /** @internal */
  news = '';

  /** The tags that a script or the user has set. Until then they follow the attribute. */
  #values?: readonly string[];

  /** The tags, as a new array. Setting them trims each, and drops those that are empty or there twice. */
  get values(): string[] {
    return this.#values ? [...this.#values] : splitTags(this.getAttribute('values') ?? '');
  }

  set values(values: readonly string[] | string | null | undefined) {
    // A framework sets the property where the markup has the attribute.
    this.#values = typeof values === 'string' ? splitTags(values) : uniqueTags(stringsOf('Tags', values));
    this.commit();
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return 'text-field';
  }

  /** @internal */
  formResetCallback(): void {
    this.#values = undefined;
    if (this.#field) this.#field.value = '';
    this.commit();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.values = JSON.parse(state) as string[];
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    // The field also loses the focus for a moment when a new theme moves it, and when another window comes to the front.
    if (event.type === 'blur') queueMicrotask(() => holdsFocus(this) || this.#addTyped());
  }

  protected override get formValue(): FormData | null {
    const data = new FormData();
    for (const value of this.values) data.append(this.name, value);
    return this.name ? data : null;
  }

  protected override get formState(): string {
    return JSON.stringify(this.values);
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.readonly && this.values.length === 0 ? valueMissing('text') : undefined;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('input', (event) => this.#handleTyping(event as InputEvent));
    root.addEventListener('paste', (event) => this.#handlePaste(event as ClipboardEvent));
    root.addEventListener('click', ({ target }) => this.#remove(indexOf(target)));
    for (const type of ['focusin', 'focusout']) {
      root.addEventListener(type, ({ target }) => {
        this.focusedTag = type === 'focusin' ? indexOf(target) : undefined;
        this.requestUpdate();
      });
    }
    return root;
  }

  /** A theme may have its cross elsewhere than under our button. */
  protected override prepareInner(skin: Skin, id: string): void {
    skin.edje.onSignal('elm,deleted', '*', () => this.#remove(+id.slice('face:'.length)));
  }

  protected override handleKey(event: KeyboardEvent): void {
    const tag = indexOf(this.shadowRoot!.activeElement);
    if (tag === undefined) super.handleKey(event);
    if (event.type !== 'keydown' || event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    if (tag === undefined ? this.#handleFieldKey(event) : this.#handleTagKey(event, tag)) event.preventDefault();
  }

  get #field(): HTMLInputElement | undefined {
    return this.elementById('control') as HTMLInputElement | undefined;
  }

  get #backKey(): string {
    return this.isMirrored ? 'ArrowRight' : 'ArrowLeft';
  }

  /** Returns whether it has used the key. */
  #handleFieldKey({ key, repeat }: KeyboardEvent): boolean {
    const { value, selectionEnd } = this.#field!;
    if (this.readonly) return false;
    if (key === 'Enter' && value.trim()) this.#addTyped();
    // A Backspace that is held stops at the start of the text.
    else if (
      selectionEnd === 0 &&
      this.values.length > 0 &&
      ((key === 'Backspace' && !repeat) || key === this.#backKey)
    ) {
      this.#focusTag(this.values.length - 1);
    } else return false;
    return true;
  }

  #handleTagKey({ key, repeat }: KeyboardEvent, tag: number): boolean {
    if (key === 'Backspace' || key === 'Delete') {
      if (!repeat) this.#remove(tag);
    } else if (key === 'ArrowLeft' || key === 'ArrowRight')
      this.#focusTag(Math.max(0, tag + (key === this.#backKey ? -1 : 1)));
    else if (key === 'Home') this.#focusTag(0);
    else if (key === 'End') this.#focusTag(Infinity);
    else {
      // A letter goes on to the field.
      if (key.length === 1 && key !== ' ') this.#field!.focus();
      return false;
    }
    return true;
  }

  /** Beyond the last tag comes the field. */
  #focusTag(index: number): void {
    this.performUpdate();
    (index < this.values.length ? this.elementById(`remove:${index}`) : this.#field)!.focus();
  }

  /** The field's own event stays inside, since the tags are the value. A phone's keyboard tells of a comma in no other way. */
  #handleTyping(event: InputEvent): void {
    event.stopPropagation();
    if (!event.isComposing && this.#field!.value.includes(',')) this.#addTyped(this.#field!.value.lastIndexOf(','));
  }

  /** An `<input>` would run the lines together. */
  #handlePaste(event: ClipboardEvent): void {
    const field = this.#field!;
    const text = event.clipboardData?.getData('text') ?? '';
    if (event.target !== field || event.defaultPrevented || this.readonly || !/[,\n\t]/.test(text)) return;
    event.preventDefault();
    field.setRangeText(text.replace(/[\r\n\t]+/g, ','), field.selectionStart!, field.selectionEnd!, 'end');
    this.#addTyped();
  }

  /** Makes tags of the text before `end`. Those that the page refuses stay in the field. */
  #addTyped(end = Infinity): void {
    const field = this.#field;
    if (!field?.value || !this.isConnected) return;
    const { value: text } = field;
    const fresh = splitTags(text.slice(0, end)).filter((value) => !this.values.includes(value));
    const added = fresh.filter((value) =>
      this.dispatchEvent(new CustomEvent('elm-add', { bubbles: true, cancelable: true, detail: { value } })),
    );
    const refused = fresh.filter((value) => !added.includes(value));
    field.value = [...refused, text.slice(end + 1).trimStart()].filter(Boolean).join(', ');
    if (added.length > 0) this.#change([...this.values, ...added], 'Added {item}', added.join(', '));
  }

  #remove(index: number | undefined): void {
    const { values } = this;
    if (index === undefined || !(index < values.length) || this.readonly || this.isDisabled) return;
    // The button that has the focus may be the one that goes.
    if (index === values.length - 1) this.#field!.focus();
    this.#change(values.toSpliced(index, 1), 'Removed {item}', values[index]!);
  }

  #change(values: string[], words: string, item: string): void {
    this.news = translate(this, words, { item });
    this.values = values;
    this.notify('input', 'change');
  }
}

/** The place of the tag whose button this is. */
function indexOf(target: EventTarget | null): number | undefined {
  const digits = /^remove:(\d+)$/.exec((target as Element | null)?.id ?? '')?.[1];
  return digits === undefined ? undefined : +digits;
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-multibuttonentry': ElmMultibuttonentry;
  }
}
