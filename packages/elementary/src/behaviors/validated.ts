import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../base/attribute-element.ts';
import type { Widget } from '../base/widget.ts';
import type { Constructor } from './mixin.ts';

/** What knows a widget's form and its validity. */
export type Validator = Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'checkValidity' | 'reportValidity'
>;

/** A widget with the members that all of HTML's controls have. What builds on this declares them to the page. */
export declare abstract class Validated extends Widget {
  get form(): HTMLFormElement | null;
  /** Answers for those members. The default is the widget's own internals. */
  protected get validator(): Validator;
}

export function withValidated(base: Constructor<Widget>): typeof Validated {
  abstract class WithValidated extends (base as unknown as typeof Widget) {
    static override properties: PropertyDeclarations = { name: attribute('') };

    get form(): HTMLFormElement | null {
      return this.validator.form;
    }

    set form(id: string) {
      this.setAttribute('form', id);
    }

    get labels(): NodeList {
      return this.validator.labels;
    }

    get validity(): ValidityState {
      return this.validator.validity;
    }

    get validationMessage(): string {
      return this.validator.validationMessage;
    }

    checkValidity(): boolean {
      return this.validator.checkValidity();
    }

    reportValidity(): boolean {
      return this.validator.reportValidity();
    }

    protected get validator(): Validator {
      return this.internals;
    }
  }
  return WithValidated as never;
}
