// The `<input>` or `<textarea>` that an entry's attributes ask for.
import type { Markup } from '../../support/markup.ts';
import { warnOnce } from '../../support/warn.ts';
import { childNodesOf, hasAttribute, labelTextOf, type SourceElement } from '../../view/source.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement;

const TEXT_NODE = 3;

/** The host's attributes that mean on it what they mean on HTML's fields. */
export const FORWARDED = [
  ...[
    'name',
    'placeholder',
    'readonly',
    'required',
    'minlength',
    'maxlength',
    'pattern',
    'min',
    'max',
    'step',
    'multiple',
  ],
  ...['autocomplete', 'inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'],
];

/** The browser draws these with fields of its own, which leave no room for a placeholder. */
export const DATE_TYPES = ['date', 'time', 'datetime-local', 'month', 'week'] as const;

const TYPES = ['text', 'password', 'email', 'url', 'tel', 'search', 'number', ...DATE_TYPES] as const;

export type EntryType = (typeof TYPES)[number];

/** The types of `<input>` that take no typing are other widgets. */
const OTHER_WIDGETS = new Map([
  ['checkbox', 'elm-check'],
  ['radio', 'elm-radio'],
  ['range', 'elm-slider'],
  ['color', 'elm-colorselector'],
  ['file', 'elm-fileselector-button'],
  ...['button', 'submit', 'reset', 'image'].map((type) => [type, 'elm-button'] as const),
]);

export function typeOf(element: SourceElement): EntryType {
  if (hasAttribute(element, 'password')) return 'password';
  const given = element.getAttribute('type')?.toLowerCase() || 'text';
  const type = TYPES.find((each) => each === given);
  if (type) return type;
  const advice = OTHER_WIDGETS.has(given) ? ` Use <${OTHER_WIDGETS.get(given)}>.` : '';
  warnOnce('bad-attribute', `type="${given}" is none of ${TYPES.join(', ')}.${advice}`);
  return 'text';
}

export const isMultiline = (element: SourceElement): boolean =>
  hasAttribute(element, 'multiline') && typeOf(element) !== 'password';

/** The `value` attribute, or else the child text. */
export function defaultValueOf(element: SourceElement): string {
  const lines = childNodesOf(element)
    .map((node) => (node.nodeType === TEXT_NODE ? node.nodeValue : ''))
    .join('');
  const own = hasAttribute(element, 'multiline') ? lines : labelTextOf(element);
  return element.getAttribute('value') ?? (own.trim() && own.replace(/^\n/, ''));
}

/** The control, apart from its name and its description. */
export function bareControl(element: SourceElement, isRevealed = false): Markup {
  const forwarded = Object.fromEntries(FORWARDED.map((name) => [name, element.getAttribute(name)]));
  const value = defaultValueOf(element);
  const type = typeOf(element);
  if (isMultiline(element)) return { id: 'control', tag: 'textarea', attributes: forwarded, text: value };
  // A password that is shown must not reach a spelling service.
  const shown = type === 'password' && isRevealed && { type: 'text', spellcheck: 'false', autocapitalize: 'none' };
  return { id: 'control', tag: 'input', attributes: { type, ...forwarded, ...shown, value } };
}

/** The control's flags as a plain record. */
export function flagsOf({ validity }: Control): ValidityStateFlags {
  const flags: Record<string, boolean> = {};
  for (const name in validity) flags[name] = validity[name as keyof ValidityState];
  return flags;
}
