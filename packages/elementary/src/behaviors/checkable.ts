import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../base/attribute-element.ts';
import { submitImplicitly } from './form-control.ts';
import { Pressable } from './pressable.ts';
import type { Skin } from '../theme/skin.ts';
import { loneGroupStyles } from '../view/styles.ts';

/**
 * What a check and a radio share. As in HTML, the `checked` attribute is the default and the property is the state.
 *
 * @slot - The label, as plain text.
 * @slot icon - An icon, in `elm.swallow.content`.
 * @csspart elm-text - The label. Every other part that the group paints is a `::part()` too.
 * @cssstate checked - It is checked.
 * @attr {boolean} checked - Whether it is checked at first, and after its form is reset.
 * @attr {string} value - What a form gets while it is checked. The default is "on".
 * @attr {boolean} required - Its form is invalid until it, or a radio of its group, is checked.
 * @fires {Event} input - The user changed it.
 * @fires {Event} change - The user changed it; follows `input`.
 */
export abstract class Checkable extends Pressable {
  static override styles: CSSResultGroup = loneGroupStyles;
  static override slots = { icon: 'elm.swallow.content' };
  static override properties: PropertyDeclarations = {
    checked: { noAccessor: true, attribute: false },
    value: attribute('on'),
    required: attribute(false),
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'checked'];
  }

  declare value: string;
  declare required: boolean;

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

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.setChecked(this.defaultChecked);
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.checked = state === 'true';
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

  protected override draw(skin: Skin): void {
    super.draw(skin);
    this.internals.ariaChecked = `${this.#checked}`;
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type === 'keydown' && event.key === 'Enter') submitImplicitly(this.form);
  }
}
