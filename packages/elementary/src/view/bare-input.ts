// What the views share that put a plain `<input>` in a part.
import { css } from '@lit/reactive-element';
import type { SourceElement } from './source.ts';

/** An `<input class="bare">` leaves its frame and its colour to the theme. */
// prettier-ignore
export const bareInputStyles = css`
.bare{box-sizing:border-box;min-width:0;margin:0;border:0;padding:0;outline:0;background:none;color:inherit;font:inherit}
.bare::placeholder{color:inherit;opacity:.68}`;

/** The host's attributes that mean on it what they mean on `<input>`. */
export const TYPING_ATTRIBUTES = [
  'autocapitalize',
  'autocomplete',
  'enterkeyhint',
  'inputmode',
  'maxlength',
  'spellcheck',
];

export const typingAttributesOf = (element: SourceElement): Record<string, string | null> =>
  Object.fromEntries(TYPING_ATTRIBUTES.map((name) => [name, element.getAttribute(name)]));
