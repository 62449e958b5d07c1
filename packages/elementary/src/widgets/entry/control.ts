import { warnOnce } from '../../support/warn.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement;

/** The host's attributes that mean on it what they mean on HTML's fields. */
export const FORWARDED = [
  ...['name', 'placeholder', 'readonly', 'required', 'minlength', 'maxlength', 'pattern', 'autocomplete'],
  ...['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck', 'aria-invalid'],
];

/** The host's attributes that `nameControl` reads. */
export const NAMING = ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'];

const TYPES = ['text', 'password', 'email', 'url', 'tel', 'search'];

export function setType(control: Control, type: string): void {
  if (!TYPES.includes(type)) warnOnce('bad-attribute', `type="${type}" is none of ${TYPES.join(', ')}.`);
  const known = TYPES.includes(type) ? type : 'text';
  if (control instanceof HTMLInputElement && control.type !== known) control.type = known;
}

export function forward(host: Element, control: Control, name: string): void {
  const value = host.getAttribute(name);
  if (value === null) control.removeAttribute(name);
  else control.setAttribute(name, value);
}

/** Neither ids nor labels reach into a shadow root, so their text is copied. */
export function nameControl(host: Element, control: Control, labels: Iterable<Node>): void {
  const textOf = (nodes: (Node | null)[]): string =>
    nodes
      .flatMap((node) => (node?.contains(host) ? [...node.childNodes].filter((child) => !child.contains(host)) : node))
      .map((node) => node?.textContent ?? '')
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  const root = host.getRootNode() as Partial<Document>;
  const referred = (name: string): string =>
    textOf((host.getAttribute(name)?.split(/\s+/) ?? []).map((id) => root.getElementById?.(id) ?? null));
  control.ariaLabel = referred('aria-labelledby') || host.ariaLabel || textOf([...labels]) || null;
  control.ariaDescription = referred('aria-describedby') || null;
}

/** The control's flags as a plain record. */
export function flagsOf({ validity }: Control): ValidityStateFlags {
  const { valueMissing, typeMismatch, patternMismatch, tooLong, tooShort, badInput } = validity;
  return { valueMissing, typeMismatch, patternMismatch, tooLong, tooShort, badInput };
}
