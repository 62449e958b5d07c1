import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Widget } from '../../base/widget.ts';
import { withFormControl, type Problem } from '../../behaviors/form-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { flagsOf, forward, FORWARDED, nameControl, NAMING, setType, type Control } from './control.ts';

/** The value, selection, events and validity of an entry. All are those of an `<input>` or `<textarea>` inside it. */
export abstract class TextControl extends withFormControl(Widget) {
  static override properties: PropertyDeclarations = {
    type: attribute('text'),
    password: attribute(false),
    multiline: attribute(false),
    placeholder: attribute(''),
    required: attribute(false),
    pattern: attribute(''),
    autocomplete: attribute(''),
  };

  static override get observedAttributes(): string[] {
    return [...new Set([...super.observedAttributes, ...FORWARDED, ...NAMING, 'value'])];
  }

  declare type: 'text' | 'password' | 'email' | 'url' | 'tel' | 'search';
  declare password: boolean;
  declare multiline: boolean;
  declare placeholder: string;
  declare required: boolean;
  declare pattern: string;
  declare autocomplete: string;

  #control?: Control;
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
    const texts = [...this.childNodes].filter((node) => node instanceof Text);
    const own = this.multiline ? texts.map(({ data }) => data).join('') : this.label;
    return this.getAttribute('value') ?? (own.trim() && own.replace(/^\n/, ''));
  }

  set defaultValue(value: string) {
    this.setAttribute('value', value);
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

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (FORWARDED.includes(name)) forward(this, this.control, name);
    if (name === 'value') this.followDefault();
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.followDefault();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  override get enterKey(): EnterKey {
    return this.control.localName === 'input' ? 'text-field' : undefined;
  }

  protected get isPassword(): boolean {
    return this.password || this.type === 'password';
  }

  /** Another takes its place, with its value, when `multiline` changes. */
  protected get control(): Control {
    const old = this.#control;
    const tag = this.multiline && !this.isPassword ? 'textarea' : 'input';
    const control = old?.localName === tag ? old : (this.#control = this.#createControl(tag));
    setType(control, this.isPassword ? 'password' : this.type);
    if (old && old !== control) {
      control.value = this.#isDirty ? old.value : this.defaultValue;
      old.remove();
    }
    return control;
  }

  protected override handleKey(event: KeyboardEvent): void {
    if (event.type === 'keypress' && event.key === 'Enter' && this.enterKey) {
      this.#reportChange();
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
    return this.isPassword ? null : this.value;
  }

  protected override get problem(): Problem | undefined {
    const { control } = this;
    if (control.validity.valid || !control.willValidate) return undefined;
    return [flagsOf(control), control.validationMessage, this.renderRoot?.contains(control) ? control : undefined];
  }

  protected followDefault(): void {
    if (!this.#isDirty && this.value !== this.defaultValue) this.#setValue(this.defaultValue);
  }

  /** After the text has been edited. */
  protected edited(): void {
    this.#isDirty = true;
    this.commit();
  }

  protected nameControl(): void {
    nameControl(this, this.control, this.id || this.closest('label') ? this.labels : []);
  }

  #setValue(value: string): void {
    const { control } = this;
    const before = control.value;
    control.value = value;
    // A controlled field is given its own value after each key, and still owes its `change`.
    if (control.value === before) return;
    this.#reported = control.value;
    this.passOn();
    this.commit();
  }

  #createControl(tag: 'input' | 'textarea'): Control {
    const control: Control = Object.assign(document.createElement(tag), { part: 'control' });
    for (const name of FORWARDED) forward(this, control, name);
    control.oninput = () => this.edited();
    control.onchange = () => this.#reportChange();
    control.onselect = () => this.dispatchEvent(new Event('select', { bubbles: true }));
    control.onfocus = () => this.nameControl();
    return control;
  }

  #reportChange(): void {
    if (this.value === this.#reported) return;
    this.#reported = this.value;
    this.notify('change');
  }
}
