export interface Suggestion {
  value: string;
  /** What its row shows. */
  text: string;
  isDisabled: boolean;
}

/** A text with its case and its accents taken out, so that "cafe" finds "Café". */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** The `<option>` elements whose value or text contains `typed`, as in a `<datalist>`. */
export function suggestionsIn(combobox: Element, typed: string): Suggestion[] {
  const wanted = plain(typed.trim());
  const options = [...combobox.querySelectorAll('option')].filter(({ hidden, value }) => value && !hidden);
  return options
    .map((option) => ({
      value: option.value,
      text: option.label || option.value,
      isDisabled: option.matches(':disabled'),
    }))
    .filter(({ value, text }) => !wanted || plain(text).includes(wanted) || plain(value).includes(wanted));
}
