import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../base/attribute-element.ts';
import { Widget } from '../base/widget.ts';

/** What is wrong with a control's value: flags, a message, and where to show it if not on the host. */
export type Problem = [flags: ValidityStateFlags, message: string, anchor?: HTMLElement];

/** The browser's own words, in the user's language, for a required `<input>` of this type that has no value. */
export function valueMissing(type: string): Problem {
  const input = Object.assign(document.createElement('input'), { type, name: type, required: true });
  return [{ valueMissing: true }, input.validationMessage];
}

/** Does what Enter does in one of HTML's fields: clicks the form's first submit button, or with none submits it. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  const button = form && defaultButtonOf(form);
  if (button) button.click();
  else form?.requestSubmit();
}

export const defaultButtonOf = (form: HTMLFormElement): HTMLElement | undefined =>
  [...form.elements].find((element) => (element as HTMLButtonElement).type === 'submit') as HTMLElement | undefined;

/**
 * A widget that takes part in forms. A subclass gives `formValue`, `problem` and `formResetCallback`, calls `commit` when
 * its value changes, and `notify` when the user changed it.
 *
 * @attr {string} name - The name under which a form submits the value.
 * @attr {string} form - The id of the form, where the widget is not inside it.
 */
export abstract class FormControl extends Widget {
  static formAssociated = true;
  static override focusable = true;
  static override properties: PropertyDeclarations = { name: attribute('') };

  declare name: string;

  #customError = '';

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** Frameworks set a property where one exists, and mean the attribute. */
  set form(id: string) {
    this.setAttribute('form', id);
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customError = message;
    this.commit();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.commit();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'style') this.commit();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** What a form submits; `null` for nothing. */
  protected get formValue(): string | FormData | null {
    return null;
  }

  /** What the browser hands to `formStateRestoreCallback` when the user comes back to the page. */
  protected get formState(): string | FormData | null {
    return this.formValue;
  }

  protected get problem(): Problem | undefined {
    return undefined;
  }

  /** Gives the form the value and validity at once, and has the widget drawn again. */
  protected commit(): void {
    const { internals, problem } = this;
    const custom = this.#customError;
    internals.setFormValue(this.formValue, this.formState);
    if (custom) internals.setValidity({ ...problem?.[0], customError: true }, custom, problem?.[2]);
    else if (problem) internals.setValidity(...problem);
    else internals.setValidity({});
    this.requestUpdate();
  }

  /** Tells the page that the user changed the value. */
  protected notify(...types: ('input' | 'change')[]): void {
    const events = types.map((type) => new Event(type, { bubbles: true, composed: type === 'input' }));
    for (const event of events) this.dispatchEvent(event);
  }

  /** A `<label>` comes before the child text, as with HTML's controls. Finding labels searches the whole tree. */
  protected override nameAs(name: string): void {
    super.nameAs(name && (this.id || this.closest('label')) && this.labels.length ? '' : name);
  }

  /** The browser itself keeps the focus from a disabled form control. */
  protected override get tabStop(): number | undefined {
    return this.isDisabled && !this.matches(':disabled') ? undefined : 0;
  }
}
