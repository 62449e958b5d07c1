import type { Widget } from '../base/widget.ts';
import { domProperty } from '../support/dom.ts';
import { submitImplicitly, watchForm, type EnterKey } from './implicit-submission.ts';
import type { Constructor } from './mixin.ts';
import { withValidated } from './validated.ts';

/** What is wrong with a control's value: flags, a message, and where to show it if not on the control or the host. */
export type Problem = [flags: ValidityStateFlags, message: string, anchor?: HTMLElement];

/** The browser's own words, in the user's language, for a required `<input>` of this type that has no value. */
export function valueMissing(type: string): Problem {
  const input = Object.assign(document.createElement('input'), { type, name: type, required: true });
  return [{ valueMissing: true }, input.validationMessage];
}

/**
 * A widget that takes part in forms. It gives `formValue`, `problem` and `formResetCallback`, calls `commit` when its
 * value changes, and calls `notify` when the user changed it.
 *
 * @attr {string} name - The name under which a form submits the value.
 * @attr {string} form - The id of the form, where the widget is not inside it.
 */
export declare abstract class FormControl extends Widget {
  name: string;
  /** Its form. Setting this sets the attribute. */
  get form(): HTMLFormElement | null;
  // Frameworks set a property where one exists, and mean the attribute.
  set form(id: string);
  get labels(): NodeList;
  get validity(): ValidityState;
  get validationMessage(): string;
  get willValidate(): boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  formAssociatedCallback(form: HTMLFormElement | null): void;
  /** @internal Whether Enter in it submits its form. The default is that it does not. */
  get enterKey(): EnterKey;
  /** What a form submits, or `null` for nothing. */
  protected get formValue(): string | File | FormData | null;
  /** What the browser hands to `formStateRestoreCallback` when the user comes back to the page. */
  protected get formState(): string | File | FormData | null;
  protected get problem(): Problem | undefined;
  /** Gives the form the value and validity at once, and has the widget drawn again. */
  protected commit(): void;
  /** Tells the page that the user changed the value. */
  protected notify(...types: ('input' | 'change')[]): void;
}

export function withFormControl<Base extends Constructor<Widget>>(base: Base): Base & Constructor<FormControl> {
  abstract class WithFormControl extends withValidated(base) {
    static formAssociated = true;
    static override events = [...super.events, 'keypress'];

    #customError = '';
    /** The browser knows of a disabled fieldset, but not of a disabled widget around this one. */
    #isInDisabledWidget = false;
    #isInvalid = false;

    get willValidate(): boolean {
      return this.internals.willValidate && !this.#isInDisabledWidget;
    }

    get enterKey(): EnterKey {
      return undefined;
    }

    setCustomValidity(message: string): void {
      this.#customError = message;
      this.commit();
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.refresh();
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      if (name !== 'style') this.commit();
    }

    formAssociatedCallback(form: HTMLFormElement | null): void {
      if (form) watchForm(form);
    }

    formDisabledCallback(): void {
      this.requestUpdate();
    }

    override refresh(): void {
      super.refresh();
      this.#isInDisabledWidget = !!this.inherit((scope) => scope !== this && (scope as Widget).disabled);
      this.commit();
    }

    /** Unlike "keydown", "keypress" never comes while an input method is composing. */
    protected override handleKey(event: KeyboardEvent): void {
      super.handleKey(event);
      if (event.type !== 'keypress' || event.key !== 'Enter' || !this.enterKey) return;
      event.preventDefault();
      submitImplicitly(this);
    }

    protected get formValue(): string | File | FormData | null {
      return null;
    }

    protected get formState(): string | File | FormData | null {
      return this.formValue;
    }

    protected get problem(): Problem | undefined {
      return undefined;
    }

    /** As in HTML, `autocomplete="off"` on it or on its form keeps the browser from restoring its value. */
    get #isRemembered(): boolean {
      const { form } = this.internals;
      const asked = this.getAttribute('autocomplete') ?? (form && domProperty(form, 'autocomplete'));
      return asked?.toLowerCase() !== 'off';
    }

    protected commit(): void {
      const { internals } = this;
      const takesPart = !this.#isInDisabledWidget;
      const custom = takesPart && this.#customError;
      const problem = takesPart ? this.problem : undefined;
      internals.setFormValue(takesPart ? this.formValue : null, this.#isRemembered ? this.formState : null);
      if (custom || problem) {
        const control = this.elementById('control');
        const anchor = problem?.[2] ?? (control?.isConnected ? control : undefined);
        internals.setValidity({ ...problem?.[0], ...(custom && { customError: true }) }, custom || problem![1], anchor);
      } else if (this.#isInvalid) internals.setValidity({});
      this.#isInvalid = !!(custom || problem);
      this.requestUpdate();
    }

    protected notify(...types: ('input' | 'change')[]): void {
      for (const type of types) this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }
  }
  return WithFormControl as never;
}
