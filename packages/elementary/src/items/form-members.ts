import type { Widget } from '../base/widget.ts';
import type { Constructor } from '../behaviors/mixin.ts';
import { withValidated, type Validator } from '../behaviors/validated.ts';
import { elementById } from '../support/dom.ts';

/**
 * The members of a form control, which an item's published type has. An item takes no part in a form: its owner does.
 *
 * @attr {string} name - Deprecated: an item submits nothing.
 * @attr {string} form - Deprecated: an item submits nothing.
 */
export declare abstract class FormMembers extends Widget {
  /** @deprecated An item submits nothing. */
  name: string;
  /** @deprecated Use `closest('form')`. */
  get form(): HTMLFormElement | null;
  set form(id: string);
  /** @deprecated An item is named by its own text. */
  readonly labels: NodeList;
  /** @deprecated Ask the item's owner. */
  readonly validity: ValidityState;
  /** @deprecated Ask the item's owner. */
  readonly validationMessage: string;
  /** @deprecated Ask the item's owner. */
  readonly willValidate: boolean;
  /** @deprecated Ask the item's owner. */
  checkValidity(): boolean;
  /** @deprecated Ask the item's owner. */
  reportValidity(): boolean;
  /** @deprecated Tell the item's owner. */
  setCustomValidity(message: string): void;
}

export function withFormMembers<Base extends Constructor<Widget>>(base: Base): Base & Constructor<FormMembers> {
  abstract class WithFormMembers extends withValidated(base) {
    #standIn?: HTMLInputElement;

    get willValidate(): boolean {
      return !this.isDisabled;
    }

    setCustomValidity(message: string): void {
      this.#input.setCustomValidity(message);
    }

    protected override get validator(): Validator {
      const { labels, validity, validationMessage } = this.#input;
      const form = this.hasAttribute('form') ? elementById(this, this.getAttribute('form')) : this.closest('form');
      const check = (): boolean => validity.valid;
      return {
        form: form instanceof HTMLFormElement ? form : null,
        labels: labels!,
        validity,
        validationMessage,
        checkValidity: check,
        reportValidity: check,
      };
    }

    /** An input that is on no page holds what these members are told. */
    get #input(): HTMLInputElement {
      return (this.#standIn ??= document.createElement('input'));
    }
  }
  return WithFormMembers as never;
}
