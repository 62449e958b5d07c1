import type { Theme, ThemeSource } from '../theme/theme.ts';
import { contextOf, inherit, scaleOf } from './context.ts';
import { PageStyles, type LinkedFile } from './page-styles.ts';
import { parseHtml, type ParsedElement, type ParsedTree } from './parse.ts';
import { shadowRootOf } from './shadow-root.ts';
import { openElementThemes, openLayoutFiles, openTheme } from './themes.ts';
import { viewOf } from './views.ts';

/** The most characters that `renderHtml` takes. */
export const MAX_HTML_LENGTH = 2 ** 23;

export interface RenderOptions {
  /** The theme, or one file that is searched before the built-in theme. The default is the exported `theme`. */
  theme?: Theme | ThemeSource;
  /** Says where the server finds a file that an `<elm-theme>` or `<elm-layout>` names. By default, what has no scheme is a path. */
  locate?(url: string): ThemeSource;
  /** For a strict CSP: every `<style>` and `<link>` gets this nonce, and no `style` attribute is written. */
  nonce?: string | undefined;
  /** For a strict CSP: stores a sheet, an image or a font, and returns its URL. All must be in one folder. */
  link?(file: LinkedFile): string;
}

const elementsOf = (tree: ParsedTree): ParsedElement[] =>
  tree.elements.flatMap((element) => (element.shadowTree ? [element, ...elementsOf(element.shadowTree)] : element));

/** Whether the text is cut off inside a tag, a comment or raw text, which would swallow whatever is added to it. */
function isCutOff(html: string, elements: ParsedElement[]): boolean {
  const tail = html.slice(elements.findLast(({ place }) => place)?.place!.startOffset);
  return !parseHtml(`${tail}<link>`).elements.some(({ place }) => place?.startOffset === tail.length);
}

/** The page's own sheet ends its head. In a fragment it comes last, where hydration passes over it. */
function placeOfPageSheet(html: string, { elements }: ParsedTree): number {
  const placeOf = (tag: string): ParsedElement['place'] => elements.find(({ localName }) => localName === tag)?.place;
  const inPage = placeOf('head')?.endTag?.startOffset ?? placeOf('body')?.startTag?.startOffset;
  return inPage ?? (isCutOff(html, elements) ? (elements.find(viewOf)?.place?.startOffset ?? 0) : html.length);
}

/** Puts each piece into the text at its offset. */
function insertAll(text: string, pieces: [offset: number, piece: string][]): string {
  let from = 0;
  const heads = pieces.toSorted(([a], [b]) => a - b).map(([at, piece]) => text.slice(from, (from = at)) + piece);
  return heads.join('') + text.slice(from);
}

function checkInput(html: unknown): void {
  if (typeof html !== 'string') throw new TypeError(`renderHtml takes HTML as a string, not ${typeof html}.`);
  if (/^\ufffd{0,2}(\0?[^\0]\0[^\0]\0)/.test(html))
    throw new TypeError('The HTML is UTF-16 that has been read as UTF-8.');
  if (html.length <= MAX_HTML_LENGTH) return;
  throw new RangeError(`The HTML has ${html.length} characters, which is over the limit of ${MAX_HTML_LENGTH}.`);
}

/**
 * Gives each widget in a page or a fragment a declarative shadow root, so that it shows before any script has run.
 * All other text comes out as it went in. It rejects with an `EdjeLoadError` where a theme does not load, and with a
 * `RangeError` where the HTML is over a limit.
 */
export async function renderHtml(html: string, options: RenderOptions = {}): Promise<string> {
  checkInput(html);
  const page = parseHtml(html);
  const elements = elementsOf(page);
  const theme = await openTheme(options.theme);
  const themes = await openElementThemes(elements, options.locate ?? String);
  const files = await openLayoutFiles(elements, options.locate ?? String);
  const styles = new PageStyles(options);

  function rootsFor(candidates: ParsedElement[]): [offset: number, html: string][] {
    return candidates.flatMap((element) => {
      const view = viewOf(element);
      const offset = element.place?.startTag?.endOffset;
      if (!view || offset === undefined || element.shadowTree) return [];
      const context = contextOf(element, inherit(element, (each) => themes.get(each)) ?? theme);
      context.file = files.get(element.getAttribute('file') ?? '');
      const request = { view, context, scale: scaleOf(element), isInDocument: element.tree === page };
      // A widget's own markup may hold further widgets.
      const finish = (inner: string): string =>
        inner.includes('<elm-') ? insertAll(inner, rootsFor(parseHtml(inner, element).elements)) : inner;
      return [[offset, shadowRootOf(request, styles, finish)]];
    });
  }

  const roots = rootsFor(elements);
  // An element that has got no root is met again in a second pass.
  const rooms = styles.roomsElement();
  const sheets = styles.pageElement() + (html.includes(rooms) ? '' : rooms);
  return insertAll(html, sheets ? [...roots, [placeOfPageSheet(html, page), sheets]] : roots);
}
