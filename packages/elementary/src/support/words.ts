// The language of an element, and the widgets' own words in it. None of this needs a DOM, so a view may use it.
import { refreshWidgets } from './page.ts';
import { warnOnce } from './warn.ts';

/** As much of an element as it takes to find its language. The DOM's elements fit, and so do a server's. */
interface Speaker {
  readonly parentElement: Speaker | null;
  getAttribute(name: string): string | null;
  getRootNode?(): object;
}

/** The page's translations, by language tag in lower case and then by English text. */
const translations = new Map<string, Map<string, string>>();

function canonical(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

/** The nearest `lang`, through shadow roots, in a form that `Intl` takes. With none, `Intl` uses the reader's language. */
export function languageOf(element: Speaker): string | undefined {
  for (let node: Speaker | undefined = element; node;) {
    // A form's fields can hide its methods.
    const isForm: boolean = typeof HTMLFormElement !== 'undefined' && node instanceof HTMLFormElement;
    const read = <Key extends keyof Speaker>(key: Key): Speaker[Key] =>
      Reflect.get(isForm ? HTMLFormElement.prototype : node!, key, node) as Speaker[Key];
    const tag = read('getAttribute').call(node, 'lang');
    if (tag !== null) {
      const language = canonical(tag);
      if (tag && !language) warnOnce('bad-attribute', `lang="${tag}" is not a language tag such as "de" or "pt-BR".`);
      return language;
    }
    node = read('parentElement') ?? (read('getRootNode')?.call(node) as { host?: Speaker } | undefined)?.host;
  }
  return undefined;
}

/** One of the widgets' own texts in an element's language, with each `{name}` in it filled from `values`. */
export function translate(element: Speaker, english: string, values: Record<string, string> = {}): string {
  let text: string | undefined;
  let tag = translations.size > 0 && languageOf(element)?.toLowerCase();
  // What "pt-br" lacks is looked for in "pt".
  for (; tag && text === undefined; tag = tag.replace(/-?[^-]+$/, '')) text = translations.get(tag)?.get(english);
  return (text ?? english).replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole);
}

/**
 * Translates the widgets' own words, for every widget whose nearest `lang` is `language` or a variety of it. Each key is
 * the English text, which a widget's entry in the manual lists. A `{name}` in it stands for a value.
 *
 * @example
 * addTranslations('de', { 'No results': 'Keine Treffer', 'Remove {item}': '{item} entfernen' });
 */
export function addTranslations(language: string, words: Record<string, string>): void {
  const tag = typeof language === 'string' && canonical(language)?.toLowerCase();
  if (!tag) throw new RangeError(`"${language}" is not a language tag such as "de" or "pt-BR".`);
  if (!words || typeof words !== 'object') throw new TypeError('Translations are an object whose keys are English.');
  const entries = Object.entries(words);
  const wrong = entries.find(([, text]) => typeof text !== 'string');
  if (wrong) throw new TypeError(`The translation of "${wrong[0]}" is not a string.`);
  translations.set(tag, new Map([...(translations.get(tag) ?? []), ...entries]));
  refreshWidgets();
}
