// Enter in a field submits its form. The browser does that only among its own controls, so this does it for a form that
// holds any of ours. A form's methods and properties are taken from the prototype, because its fields hide its own.
import { afterListeners } from '../support/default-action.ts';

/** What Enter in a widget does to its form. As in HTML, only a lone text field submits a form that has no submit button. */
export type EnterKey = 'text-field' | 'submits' | undefined;

type Field = HTMLInputElement & { enterKey?: EnterKey };

function enterKeyOf(field: Field): EnterKey {
  if (field.localName !== 'input') return field.enterKey;
  if (/^(button|submit|reset|image|file|color|hidden)$/.test(field.type)) return undefined;
  return /^(checkbox|radio|range)$/.test(field.type) ? 'submits' : 'text-field';
}

const fieldsOf = (form: HTMLFormElement): Field[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Field>),
];

const isSubmitButton = (field: Field): boolean => field.type.toLowerCase() === 'submit' && !field.hasAttribute('href');

const defaultButtonOf = (form: HTMLFormElement): Field | undefined =>
  fieldsOf(form).find((field) => field.type && isSubmitButton(field));

/** Does what Enter does in `field`: it clicks the form's first submit button, or with none it may submit the form. */
export function submitImplicitly(field: Element & { readonly form: HTMLFormElement | null }): void {
  const { form } = field;
  const button = form && defaultButtonOf(form);
  if (!form || button) return button?.click();
  const textFields = fieldsOf(form).filter((each) => enterKeyOf(each) === 'text-field');
  if (textFields.length === 1 && textFields[0] === field) HTMLFormElement.prototype.requestSubmit.call(form);
}

function handleKeyPress(this: HTMLFormElement, event: Event): void {
  const field = event.target as Field;
  if ((event as KeyboardEvent).key !== 'Enter' || field.localName !== 'input' || !enterKeyOf(field)) return;
  const button = defaultButtonOf(this);
  // The browser gets it right unless the button is ours, or there is none and one of the text fields is ours.
  const isOurs = button
    ? button.localName.includes('-')
    : fieldsOf(this).some((each) => each.enterKey === 'text-field');
  if (field.form !== this || !isOurs) return;
  afterListeners(event, () => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    submitImplicitly(field);
  });
}

/** Makes Enter in a form's own `<input>` elements take our controls into account. */
export function watchForm(form: HTMLFormElement): void {
  EventTarget.prototype.addEventListener.call(form, 'keypress', handleKeyPress, true);
}
