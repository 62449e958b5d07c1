import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../base/attribute-element.ts';
import type { Widget } from '../base/widget.ts';
import type { Constructor } from '../behaviors/mixin.ts';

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
  get labels(): NodeList;
  /** @deprecated Ask the item's owner. */
  get validity(): ValidityState;
  /** @deprecated Ask the item's owner. */
  get validationMessage(): string;
  /** @deprecated Ask the item's owner. */
  get willValidate(): boolean;
  /** @deprecated Ask the item's owner. */
  checkValidity(): boolean;
  /** @deprecated Ask the item's owner. */
  reportValidity(): boolean;
  /** @deprecated Tell the item's owner. */
  setCustomValidity(message: string): void;
}

export function withFormMembers<Base extends Constructor<Widget>>(base: Base): Base & Constructor<FormMembers> {
  abstract class WithFormMembers extends (base as unknown as typeof Widget) {
    static override properties: PropertyDeclarations = { name: attribute('') };

    #standIn?: HTMLInputElement;

    get form(): HTMLFormElement | null {
      const id = this.getAttribute('form');
      const form = id === null ? this.closest('form') : (this.getRootNode() as Partial<Document>).getElementById?.(id);
      return form instanceof HTMLFormElement ? form : null;
    }

    set form(id: string) {
      this.setAttribute('form', id);
    }

    get labels(): NodeList {
      return this.#input.labels!;
    }

    get validity(): ValidityState {
      return this.#input.validity;
    }

    get validationMessage(): string {
      return this.#input.validationMessage;
    }

    get willValidate(): boolean {
      return !this.isDisabled;
    }

    checkValidity(): boolean {
      return this.#input.checkValidity();
    }

    reportValidity(): boolean {
      return this.checkValidity();
    }

    setCustomValidity(message: string): void {
      this.#input.setCustomValidity(message);
    }

    /** An input that is on no page holds what these members are told. */
    get #input(): HTMLInputElement {
      return (this.#standIn ??= document.createElement('input'));
    }
  }
  return WithFormMembers as never;
}
