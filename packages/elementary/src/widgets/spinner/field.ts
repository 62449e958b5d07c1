import type { Problem } from '../../behaviors/form-control.ts';
import { decimalSignOf, readNumber } from '../../support/local-numbers.ts';
import { languageOf, translate } from '../../support/words.ts';
import type { Skin } from '../../theme/skin.ts';

export const ENTRY = 'elm.swallow.entry';

/** Gives the field the font and colour of the text that it replaces. */
function imitate({ style }: HTMLElement, root: ParentNode): void {
  const part = root.querySelector('[part~="elm-text"]');
  const text = part && ([...part.querySelectorAll('*')].at(-1) ?? part);
  const computed = text && getComputedStyle(text);
  for (const name of ['color', 'font-family', 'font-size', 'font-weight', 'font-style', 'text-shadow']) {
    style.setProperty(name, computed?.getPropertyValue(name) ?? '');
  }
}

/**
 * Lays the field over the group's part for it, and returns the function that stops that. The field is never moved into
 * the part, which would cost it the focus and the key that is being typed.
 */
export function showField({ edje }: Skin, field: HTMLElement): () => void {
  function place(): void {
    const { x, y, width, height } = edje.part(ENTRY)?.geometry ?? { x: 0, y: 0, ...edje.size };
    Object.assign(field.style, { inset: `${y}px auto auto ${x}px`, width: `${width}px`, height: `${height}px` });
    imitate(field, field.parentNode!);
  }
  place();
  const stop = edje.on('recalc', place);
  return () => {
    stop();
    field.removeAttribute('style');
  };
}

/** The number that a spinner's user has typed, or what is wrong with it. */
export function readTyped(spinner: Element, text: string): number | Problem {
  const language = languageOf(spinner);
  const read = readNumber(text, language);
  if (typeof read === 'number') return read;
  const message = read
    ? 'This could be read in more than one way. Use “{sign}” before decimals only.'
    : 'Enter a number.';
  return [{ badInput: true }, translate(spinner, message, { sign: decimalSignOf(language) })];
}
