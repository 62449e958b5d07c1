/** The attributes by which a submit button names its form, overrides that form's attributes, or adds to its data. */
const SUBMITTER_ATTRIBUTES = /^(name|value|form(action|enctype|method|novalidate|target)?)$/;

/**
 * Only one of HTML's buttons can be a form's submitter, so a hidden one stands in for the widget. It stays as the
 * widget's child, because `new FormData(form, event.submitter)` needs it in the form, and that may come after an `await`.
 */
export class Submitter {
  readonly #host: Element;
  readonly #button = document.createElement('button');

  constructor(host: Element) {
    this.#host = host;
  }

  submit(form: HTMLFormElement): void {
    const button = this.#button;
    for (const name of button.getAttributeNames()) button.removeAttribute(name);
    for (const { name, value } of this.#host.attributes) {
      if (SUBMITTER_ATTRIBUTES.test(name)) button.setAttribute(name, value);
    }
    button.hidden = true;
    button.style.setProperty('display', 'none', 'important');
    this.attach();
    // A field named "requestSubmit" hides the form's own method.
    HTMLFormElement.prototype.requestSubmit.call(form, button);
  }

  /** A framework that writes a new label removes all of the widget's children. */
  attach(): void {
    if (this.#button.parentNode !== this.#host) this.#host.append(this.#button);
  }

  detach(): void {
    this.#button.remove();
  }
}
