import { Widget } from '../../base/widget.ts';
import { withField } from '../../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import view from './group.view.ts';

/** What a group needs of its radios. */
type Radio = HTMLElement & { checked: boolean; value: string };

/**
 * Radios under one label, with one `name` and one `value`. A radio inside it needs no `name` of its own.
 *
 * @tag elm-radio-group
 * @slot - The `<elm-radio>`s, which may be inside other elements.
 * @csspart radios - The flex box that holds the radios.
 * @attr {string} value - The value of the radio that is checked at first, and after its form is reset.
 * @attr {boolean} required - Its form is invalid until a radio is checked.
 * @attr {boolean} horizontal - Puts the radios in a row, which wraps.
 * @fires {Event} input - The user checked another radio, which is the event's target.
 * @fires {Event} change - The user checked another radio, which is the event's target.
 */
export class ElmRadioGroup extends withField(withFormControl(withInnerControl(Widget))) {
  static override view = view;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  declare required: boolean;
  declare horizontal: boolean;

  /** A value that no radio has yet. Frameworks may set it before they add the children. */
  #awaited?: string;
  /** Once the value has been set, the attribute no longer moves it. */
  #isDirty = false;

  /** The checked radio's value. It is empty for none. */
  get value(): string {
    return this.#checked?.value ?? '';
  }

  set value(value: string | null) {
    this.#isDirty = true;
    this.#choose(`${value ?? ''}`);
  }

  override focus(options?: FocusOptions): void {
    this.#tabStop?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value' && !this.#isDirty) this.#choose(value ?? '');
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal The user's change comes from a radio, and not from the group itself. */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'input') this.showValidity();
    // A `<label>`, a click beside the radios and `autofocus` all focus the group's own control.
    else if (event.type === 'focus' && event.target === this) this.focus();
  }

  /** @internal Each radio resets itself. */
  formResetCallback(): void {
    this.#isDirty = false;
    this.#awaited = undefined;
  }

  /** @internal A radio has come, gone or changed. */
  radioChanged(radio: Radio): void {
    if (radio.checked) this.#awaited = undefined;
    else if (radio.value === this.#awaited && this.contains(radio)) radio.checked = true;
    this.commit();
  }

  protected override get formValue(): string | null {
    return this.#checked?.value ?? null;
  }

  protected override get problem(): Problem | undefined {
    if (!this.required || this.#checked) return undefined;
    const [flags, message] = valueMissing('radio');
    // The browser does not follow a host that delegates its focus.
    return [flags, message, this.#tabStop?.shadowRoot?.getElementById('control') ?? undefined];
  }

  /** A radio that is not upgraded yet is left out: a property set on it would hide the class's. */
  get #radios(): Radio[] {
    return [...this.querySelectorAll<Radio>('elm-radio')].filter((radio) => 'checked' in radio);
  }

  get #checked(): Radio | undefined {
    return this.#radios.find((radio) => radio.checked);
  }

  get #tabStop(): Radio | undefined {
    return this.#checked ?? this.#radios.find((radio) => !radio.hasAttribute('disabled'));
  }

  #choose(value: string): void {
    this.#awaited = undefined;
    for (const radio of this.#radios) radio.checked = radio.value === value;
    if (!this.#checked) this.#awaited = value;
    this.commit();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-radio-group': ElmRadioGroup;
  }
}
