import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { defaultButtonOf } from '../../behaviors/form-control.ts';
import { Pressable } from '../../behaviors/pressable.ts';
import { loneGroupStyles } from '../../view/styles.ts';
import type { ThemeGroup } from '../../theme/theme.ts';

/** The attributes by which a submit button overrides its form's, or adds to its data. */
const SUBMITTER_ATTRIBUTES = /^(name|value|form(action|enctype|method|novalidate|target))$/;

/** The browser looks only among its own buttons for the one that Enter in a field should click. */
function clickDefaultButton(this: HTMLFormElement, event: KeyboardEvent): void {
  const field = event.target as HTMLInputElement;
  const isField = field.localName === 'input' && !/^(button|submit|reset|image|file|color)$/.test(field.type);
  const button = event.key === 'Enter' && isField && !event.defaultPrevented && defaultButtonOf(this);
  if (!(button instanceof ElmButton)) return;
  event.preventDefault();
  button.click();
}

/**
 * A push button, drawn by `elm/button/base/STYLE`.
 *
 * @tag elm-button
 * @slot - The label, as plain text.
 * @slot icon - An icon, in `elm.swallow.content`.
 * @csspart elm-text - The label. Every other part that the group paints is a `::part()` too.
 * @attr {'submit' | 'reset' | 'button'} type - What a click does in a form. The default is "submit".
 * @attr {string} value - What the form gets under `name` when this button submits it.
 * @attr {boolean} autorepeat - Fires `elm-repeat` while the button is held.
 * @attr {number} autorepeat-delay - Seconds before the first repeat. The default is 0.5.
 * @attr {number} autorepeat-interval - Seconds between repeats. The default is 0.1.
 * @fires {MouseEvent} click - The user clicked it.
 * @fires {Event} elm-press - A pointer has pressed it.
 * @fires {Event} elm-unpress - The pointer has let go.
 * @fires {Event} elm-repeat - With `autorepeat`, it is still held.
 */
export class ElmButton extends Pressable {
  static override styles: CSSResultGroup = loneGroupStyles;
  static override role = 'button';
  static override slots = { icon: 'elm.swallow.content' };
  static override properties: PropertyDeclarations = {
    type: attribute('submit'),
    value: attribute(''),
    autorepeat: attribute(false),
    autorepeatDelay: attribute(0.5),
    autorepeatInterval: attribute(0.1),
  };

  declare type: 'submit' | 'reset' | 'button';
  declare value: string;
  declare autorepeat: boolean;
  declare autorepeatDelay: number;
  declare autorepeatInterval: number;

  #repeatTimer?: ReturnType<typeof setTimeout>;

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    form?.addEventListener('keypress', clickDefaultButton);
  }

  protected findGroup(): ThemeGroup | undefined {
    return this.theme.resolve('button', 'base', this.themeStyle);
  }

  /** The old group will never report the release. */
  protected override prepare(): void {
    clearTimeout(this.#repeatTimer);
  }

  protected override handleSignal(emission: string): void {
    if (emission === 'elm,action,click') this.claimClick();
    else if (emission === 'elm,action,press' && !this.isDisabled) {
      this.dispatchEvent(new Event('elm-press'));
      if (this.autorepeat) this.#repeatAfter(this.autorepeatDelay);
    } else if (emission === 'elm,action,unpress') {
      clearTimeout(this.#repeatTimer);
      if (!this.isDisabled) this.dispatchEvent(new Event('elm-unpress'));
    }
  }

  protected override handleKey(event: KeyboardEvent): void {
    super.handleKey(event);
    if (event.type !== 'keydown' || event.key !== 'Enter') return;
    event.preventDefault();
    this.clickByKey();
  }

  protected override clickByKey(): void {
    this.emit('elm,anim,activate');
    super.clickByKey();
  }

  protected activate(event: Event): () => void {
    return () => {
      const { form } = this;
      const type = this.type.toLowerCase();
      if (!form || event.defaultPrevented || type === 'button') return;
      // A field named "reset" hides the form's own method.
      if (type === 'reset') HTMLFormElement.prototype.reset.call(form);
      else this.#submit(form);
    };
  }

  /** Only one of HTML's buttons can be a submitter, so one stands in for the moment. */
  #submit(form: HTMLFormElement): void {
    const submitter = document.createElement('button');
    for (const { name, value } of this.attributes) {
      if (SUBMITTER_ATTRIBUTES.test(name)) submitter.setAttribute(name, value);
    }
    submitter.hidden = true;
    if (form.contains(this)) this.after(submitter);
    else form.append(submitter);
    form.requestSubmit(submitter);
    submitter.remove();
  }

  #repeatAfter(seconds: number): void {
    clearTimeout(this.#repeatTimer);
    this.#repeatTimer = setTimeout(() => {
      if (!this.autorepeat || !this.isConnected || this.isDisabled) return;
      this.#repeatAfter(this.autorepeatInterval);
      this.dispatchEvent(new Event('elm-repeat'));
    }, seconds * 1000);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-button': ElmButton;
  }
}
