import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { withChildLabel } from '../../behaviors/child-label.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl, type Problem } from '../../behaviors/form-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withMembers } from '../../behaviors/members.ts';
import { isFocusWaiting } from '../../support/keep-focus.ts';
import { warnOnce } from '../../support/warn.ts';
import { bareControl, defaultValueOf, flagsOf, FORWARDED, typeOf, type Control, type EntryType } from './control.ts';

/** The value, selection, events and validity of an entry. All are those of an `<input>` or `<textarea>` inside it. */
export abstract class TextControl extends withChildLabel(
  withField(withFormControl(withMembers(withInnerControl(Widget)))),
) {
  static override properties: PropertyDeclarations = {
    required: attribute(false),
    pattern: attribute(''),
    autocomplete: attribute(''),
    min: attribute(''),
    max: attribute(''),
    step: attribute(''),
    multiple: attribute(false),
    revealed: { attribute: false },
  };

  static override get observedAttributes(): string[] {
    return [...new Set([...super.observedAttributes, ...FORWARDED, 'value', 'list'])];
  }

  declare type: EntryType;
  declare password: boolean;
  declare multiline: boolean;
  declare placeholder: string;
  declare required: boolean;
  declare pattern: string;
  declare autocomplete: string;
  declare min: string;
  declare max: string;
  declare step: string;
  declare multiple: boolean;
  /** Whether a password is shown as plain text. */
  declare revealed: boolean | undefined;

  #control?: Control;
  /** Whether an attribute has changed since the control was last given them. */
  #isStale = true;
  /** Whether the value has left the default, by the user or by a script. */
  #isDirty = false;
  /** The value that the page last knew of. */
  #reported = '';

  /** Plain text. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null | undefined) {
    this.#isDirty = true;
    this.#setValue(`${value ?? ''}`);
  }

  /** The `value` attribute, or else the child text. */
  get defaultValue(): string {
    return defaultValueOf(this);
  }

  set defaultValue(value: string) {
    this.setAttribute('value', value);
  }

  /** As on `<input>`: the value of a number, a date or a time, or else `NaN`. */
  get valueAsNumber(): number {
    return this.#input.valueAsNumber;
  }

  set valueAsNumber(value: number) {
    this.#change((input) => (input.valueAsNumber = value));
  }

  get valueAsDate(): Date | null {
    return this.#input.valueAsDate;
  }

  set valueAsDate(value: Date | null) {
    this.#change((input) => (input.valueAsDate = value));
  }

  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(isReadOnly: boolean) {
    this.toggleAttribute('readonly', !!isReadOnly);
  }

  get minLength(): number {
    return this.control.minLength;
  }

  set minLength(length: number) {
    this.setAttribute('minlength', `${length}`);
  }

  get maxLength(): number {
    return this.control.maxLength;
  }

  set maxLength(length: number) {
    this.setAttribute('maxlength', `${length}`);
  }

  get selectionStart(): number | null {
    return this.control.selectionStart;
  }

  get selectionEnd(): number | null {
    return this.control.selectionEnd;
  }

  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.control.setSelectionRange(start, end, direction);
    this.passOn();
  }

  select(): void {
    this.control.select();
    this.passOn();
  }

  stepUp(steps = 1): void {
    this.#change((input) => input.stepUp(steps));
  }

  stepDown(steps = 1): void {
    this.#change((input) => input.stepDown(steps));
  }

  /** Opens the browser's picker for a date or a time. */
  showPicker(): void {
    this.#input.showPicker();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#isStale = true;
    if (name === 'list') warnOnce('bad-attribute', '<elm-entry> takes no "list". Use <elm-combobox>.');
    if (name === 'value' && !this.#isDirty) {
      this.followDefault();
      this.#takeValue();
    }
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.revealed &&= false;
    this.#setValue(this.defaultValue);
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return this.control.localName === 'input' ? 'text-field' : undefined;
  }

  /** Another takes its place, with its value, when `multiline` changes. */
  protected override get control(): Control {
    const old = this.#control;
    if (old && !this.#isStale) return old;
    this.#isStale = false;
    // The value and its validity must be right before the widget is on a page.
    (this as { renderRoot: ParentNode }).renderRoot ??= this.createRenderRoot();
    const markup = bareControl(this, this.revealed);
    const control = (this.#control = this.elementFor(markup) as Control);
    if (control === old) return control;
    this.#listenTo(control);
    if (old && this.#isDirty) control.value = old.value;
    // The user may have typed into the control that a server sent.
    else if (control.parentNode) this.#isDirty = control.value !== valueOfFresh(control);
    if (!old) this.#reported = valueOfFresh(control);
    return control;
  }

  protected override handleKey(event: KeyboardEvent): void {
    if (this.shadowRoot!.activeElement?.localName === 'button') return;
    if (event.type === 'keypress' && event.key === 'Enter' && this.enterKey) {
      this.reportChange();
      this.dispatchEvent(new Event('elm-activate', { bubbles: true }));
    }
    super.handleKey(event);
  }

  /** Gives the theme's part the control's value and selection. */
  protected abstract passOn(): void;

  protected override get formValue(): string {
    return this.value;
  }

  /** Browsers keep this on disk. */
  protected override get formState(): string | null {
    return typeOf(this) === 'password' ? null : this.value;
  }

  protected override get problem(): Problem | undefined {
    const { control } = this;
    if (control.validity.valid || !control.willValidate) return undefined;
    return [flagsOf(control), control.validationMessage, this.renderRoot.contains(control) ? control : undefined];
  }

  /** A disabled control hides what is wrong with its value, so it cannot wait for the update to be enabled. */
  protected override commit(): void {
    this.control.disabled &&= this.isDisabled;
    super.commit();
  }

  protected followDefault(): void {
    if (!this.#isDirty) this.#setValue(this.defaultValue);
  }

  /** After the text has been edited. */
  protected edited(): void {
    this.#isDirty = true;
    this.commit();
  }

  /** Fires `change`, unless the page knows of the value already. */
  protected reportChange(): void {
    if (this.value === this.#reported || isFocusWaiting(this.shadowRoot!)) return;
    this.#reported = this.value;
    this.notify('change');
  }

  get #input(): HTMLInputElement {
    const { control } = this;
    if (control instanceof HTMLInputElement) return control;
    throw new DOMException('A multiline entry holds no number or date.', 'InvalidStateError');
  }

  #change(act: (input: HTMLInputElement) => void): void {
    act(this.#input);
    this.#isDirty = true;
    this.#takeValue();
  }

  #setValue(value: string): void {
    const { control } = this;
    const before = control.value;
    // A number that is half typed has an empty value, which a framework may well hand back.
    if (value === before && (this.#isDirty || !control.validity.badInput)) return;
    control.value = value;
    // A controlled field is given its own value after each key, and still owes its `change`.
    if (control.value !== before || value === before) this.#takeValue();
  }

  /** After a script has changed the control's value. */
  #takeValue(): void {
    this.#reported = this.value;
    this.passOn();
    this.commit();
  }

  #listenTo(control: Control): void {
    control.oninput = () => this.edited();
    // The browser forgets the `change` that it owes when a new group has taken the control in.
    control.onchange = control.onblur = () => this.reportChange();
    control.onselect = () => this.dispatchEvent(new Event('select', { bubbles: true }));
    // A part of a date fires no `input` until the date is whole.
    control.onkeyup = () => control.validity.badInput !== this.validity.badInput && this.edited();
  }
}

/** What a control's value would be if nobody had edited it. */
function valueOfFresh(control: Control): string {
  const fresh = control.cloneNode(true) as Control;
  fresh.value = control.defaultValue;
  return fresh.value;
}
