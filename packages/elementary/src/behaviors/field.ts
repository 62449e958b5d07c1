import type { PropertyValues } from '@lit/reactive-element';
import type { Widget } from '../base/widget.ts';
import type { FieldView } from '../view/field.ts';
import type { Context } from '../view/view.ts';
import type { FormControl } from './form-control.ts';
import type { Constructor } from './mixin.ts';
import { afterPress, isSubmitKeyDown, watchAttempts, watchPresses } from './user-validity.ts';

/**
 * A form control with a label, a hint and a validation message. Its view is made by `fieldView`.
 *
 * @attr {string} label - The visible label, which also names it for screen readers.
 * @attr {string} hint - Help that is shown under it.
 * @slot label - A label with markup, shown above it.
 * @slot hint - A hint with markup.
 * @csspart label - The label above it.
 * @csspart hint - The hint.
 * @csspart message - The validation message. It shows once the user has changed the value or tried to submit the form.
 * @cssprop --edje-fg-invalid - The colour of the validation message.
 * @cssstate user-invalid - The user has had a go, and the value is not valid.
 * @cssstate user-valid - The user has had a go, and the value is valid.
 */
export declare abstract class Field extends Widget {
  hint: string;
  /** @internal What the view shows as the validation message. */
  get shownMessage(): string | undefined;
  /** @internal From now until its form is reset, a value that is not valid is shown as such. */
  showValidity(): void;
}

export function withField<Base extends Constructor<FormControl>>(base: Base): Base & Constructor<Field> {
  abstract class WithField extends (base as unknown as typeof FormControl) {
    static override events = [...super.events, 'invalid', 'input'];

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'label'];
    }

    #isEdited = false;
    #showsValidity = false;
    #userState: string | undefined;

    /** The text of its label, from the attribute or from the children. */
    override get label(): string {
      const [own, given] = [super.label, this.getAttribute('label')];
      return this.#isLabelInGroup ? own || (given ?? '') : (given ?? own);
    }

    override set label(text: string) {
      if (this.#isLabelInGroup && !this.hasAttribute('label')) super.label = text ?? '';
      else if (text === null || text === undefined) this.removeAttribute('label');
      else this.setAttribute('label', text);
    }

    get shownMessage(): string | undefined {
      const { internals } = this;
      if (internals.validity.valid || !this.willValidate) return undefined;
      return this.#showsValidity ? internals.validationMessage : '';
    }

    showValidity(isShown = true): void {
      this.#showsValidity = isShown;
      this.#isEdited &&= isShown;
      this.#writeUserState();
      this.requestUpdate();
    }

    override reportValidity(): boolean {
      this.showValidity();
      return super.reportValidity();
    }

    override formAssociatedCallback(form: HTMLFormElement | null): void {
      super.formAssociatedCallback(form);
      if (form) watchAttempts(form);
    }

    override handleEvent(event: Event): void {
      super.handleEvent(event);
      if (event.target !== this) return;
      if (event.type === 'invalid') this.#handleInvalid();
      else if (event.type === 'blur') this.#showIfEdited();
      else if (event.type === 'input') {
        this.#isEdited = true;
        watchPresses();
      }
    }

    protected override readContext(isEarly?: boolean): Context {
      return Object.assign(super.readContext(isEarly), this.hasAttribute('label') && { label: super.label });
    }

    protected override notify(...types: ('input' | 'change')[]): void {
      super.notify(...types);
      if (types.includes('change')) this.#showIfEdited();
    }

    protected override commit(): void {
      super.commit();
      if (this.#showsValidity) this.#writeUserState();
    }

    protected override update(changed: PropertyValues): void {
      if (this.#showsValidity) this.#writeUserState();
      super.update(changed);
    }

    get #isLabelInGroup(): boolean {
      return !!(this.view as FieldView<unknown>).isLabelInGroup;
    }

    /** A message that appeared during a press would move the button from under the pointer. */
    #showIfEdited(): void {
      if (this.#isEdited) afterPress(() => this.#isEdited && this.showValidity());
    }

    /** `checkValidity()` fires "invalid" too. Only where the problem is reported does the browser go on to move the focus. */
    #handleInvalid(): void {
      if (isSubmitKeyDown()) return this.showValidity();
      const show = (): void => this.showValidity();
      addEventListener('focusin', show, true);
      setTimeout(() => removeEventListener('focusin', show, true));
    }

    #writeUserState(): void {
      const state =
        this.#showsValidity && this.willValidate ? `user-${this.validity.valid ? '' : 'in'}valid` : undefined;
      if (state === this.#userState) return;
      if (this.#userState) this.internals.states.delete(this.#userState);
      if (state) this.internals.states.add(state);
      this.#userState = state;
    }
  }
  return WithField as never;
}
