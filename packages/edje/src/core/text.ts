import { lookUp, type Description, type Index } from '@elementary-dom/model';
import type { LivePart } from './live-part.ts';
import { pageSettings } from './page-settings.ts';
import { emit } from './signals.ts';

/** Tells whether a `css` block lets the browser break a text into lines. */
export const wraps = ({ css }: Pick<Description, 'css'>): boolean => /normal|pre-/.test(css['white-space'] ?? '');

function translate(part: LivePart, { text }: Description): string {
  const languages = [pageSettings.language, pageSettings.language.split('_')[0]];
  for (const language of text.domain ? languages : []) {
    for (const { locale, domain, messages } of part.instance.file.translations) {
      const found = locale === language && domain === text.domain && lookUp(messages, text.text);
      if (found) return found;
    }
  }
  return text.text;
}

/** Gives the part that a description's `source` or `text_source` names, looking inside it when it is a GROUP. */
export function sourcePart(part: LivePart, index: Index, path: string): LivePart | undefined {
  const source = part.instance.parts[index];
  return source?.content?.instance ? source.content.instance.findPart(path) : source;
}

/** Gives the text that was set on the part, or else its state's text. */
export const ownText = (part: LivePart): string => part.text ?? translate(part, part.state);

/** Gives what the part shows, which may be another part's text. */
export function shownText(part: LivePart): string {
  const { textSource, textSourcePath } = part.state.text;
  return ownText(sourcePart(part, textSource, textSourcePath) ?? part);
}

export const readText = (part: LivePart): string => part.behavior?.readText?.(part) ?? ownText(part);

/** Sets a part's text. `undefined` brings back the state's own. */
export function setText(part: LivePart, text: string | undefined): void {
  if (part.text === text) return;
  part.text = text;
  part.behavior?.textChanged?.(part);
  part.instance.invalidate();
  part.instance.notify('text-change', { part: part.model.name });
  emit(part.instance, 'edje,text,changed', 'edje');
}
