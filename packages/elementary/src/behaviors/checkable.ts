import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Widget } from '../base/widget.ts';
import { warnOnce } from '../support/warn.ts';
import type { FormControl } from './form-control.ts';
import type { EnterKey } from './implicit-submission.ts';
import type { Constructor } from './mixin.ts';

/**
 * What a check and a radio share. As in HTML, the `checked` attribute is the default and the property is the state.
 *
 * @slot - The label. A link in it works, and does not toggle the widget.
 * @slot icon - An icon.
 * @csspart elm-text - The label.
 * @cssstate checked - It is checked.
 * @attr {boolean} checked - Whether it is checked at first, and after its form is reset.
 * @attr {string} value - What a form gets while it is checked. The default is "on".
 * @attr {'checkbox' | 'radio'} type - Changes nothing in the widget. Vue's `v-model` needs it, unless Vue has the options of `elementary-dom/vue`.
 * @fires {Event} input - The user changed it.
 * @fires {Event} change - The user changed it.
 */
export declare abstract class Checkable extends Widget {
  value: string;
  required: boolean;
  get checked(): boolean;
  set checked(checked: boolean);
  get defaultChecked(): boolean;
  set defaultChecked(checked: boolean);
  formResetCallback(): void;
  /** Changes the state, and leaves the `checked` attribute its say. */
  protected setChecked(checked: boolean): void;
}

export function withCheckable<Base extends Constructor<FormControl>>(base: Base): Base & Constructor<Checkable> {
  abstract class WithCheckable extends (base as unknown as typeof FormControl) {
    static override properties: PropertyDeclarations = { checked: { noAccessor: true, attribute: false } };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'checked'];
    }

    declare value: string;

    #checked = false;
    /** Once the state has been set, the attribute no longer moves it. */
    #isDirty = false;

    get checked(): boolean {
      return this.#checked;
    }

    set checked(checked: boolean) {
      this.#isDirty = true;
      this.setChecked(!!checked);
    }

    override get enterKey(): EnterKey {
      return 'submits';
    }

    get defaultChecked(): boolean {
      return this.hasAttribute('checked');
    }

    set defaultChecked(checked: boolean) {
      this.toggleAttribute('checked', !!checked);
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      if (name !== 'checked') super.attributeChangedCallback(name, old, value);
      else if (!this.#isDirty) this.setChecked(value !== null);
    }

    formResetCallback(): void {
      this.#isDirty = false;
      this.setChecked(this.defaultChecked);
    }

    formStateRestoreCallback(state: string): void {
      this.checked = state === 'true';
    }

    /** With no `type`, Vue's `v-model` takes any element for a text field. It decides that when it compiles the template. */
    protected override notify(...types: ('input' | 'change')[]): void {
      const hasModel = Object.getOwnPropertySymbols(this).some(({ description }) => description === '_assign');
      if (hasModel && !this.hasAttribute('type')) {
        warnOnce(
          'bad-attribute',
          `Vue's v-model needs the compilerOptions of "elementary-dom/vue", or else type="checkbox" on <elm-check> and type="radio" on <elm-radio>.`,
        );
      }
      super.notify(...types);
    }

    protected setChecked(checked: boolean): void {
      if (checked !== this.#checked) this.internals.states[checked ? 'add' : 'delete']('checked');
      this.#checked = checked;
      this.commit();
    }

    protected override get formValue(): string | null {
      return this.#checked ? this.value : null;
    }

    protected override get formState(): string {
      return `${this.#checked}`;
    }
  }
  return WithCheckable as never;
}
