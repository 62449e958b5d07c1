// Loads every theme and layout file that a page needs, before any of it is drawn.
import { loadEdje, type EdjeFile } from '@elementary-dom/edje/toolkit';
import { Theme, theme as defaultTheme, type ThemeSource } from '../theme/theme.ts';
import type { ParsedElement } from './parse.ts';

export type Locate = (url: string) => ThemeSource;

/** A source is searched before the built-in theme, as an overlay is. */
export async function openTheme(given: Theme | ThemeSource = defaultTheme): Promise<Theme> {
  const theme = given instanceof Theme ? given : new Theme();
  if (theme !== given) await theme.addOverlay(given as ThemeSource);
  while (theme.loads.size > 0) {
    await Promise.all(theme.loads);
    // The theme takes a file a few microtasks after it has come.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return theme;
}

async function loadLists([base, overlays, extensions]: ThemeSource[][]): Promise<Theme> {
  const theme = new Theme();
  await Promise.all([
    theme.setBase(...base!),
    ...overlays!.map((source) => theme.addOverlay(source)),
    ...extensions!.map((source) => theme.addExtension(source)),
  ]);
  return theme;
}

/** The theme of each `<elm-theme>`. Elements that name the same files share one. */
export async function openElementThemes(elements: ParsedElement[], locate: Locate): Promise<Map<ParsedElement, Theme>> {
  const byLists = new Map<string, Theme>();
  const themes = new Map<ParsedElement, Theme>();
  for (const element of elements.filter(({ localName }) => localName === 'elm-theme')) {
    const lists = ['base', 'overlays', 'extensions'].map((name) => element.getAttribute(name)?.match(/\S+/g) ?? []);
    const key = JSON.stringify(lists);
    if (!byLists.has(key)) byLists.set(key, await loadLists(lists.map((urls) => urls.map((url) => locate(url)))));
    themes.set(element, byLists.get(key)!);
  }
  return themes;
}

/** The files that `<elm-layout>` elements name, by the text of their attribute. */
export async function openLayoutFiles(elements: ParsedElement[], locate: Locate): Promise<Map<string, EdjeFile>> {
  const files = new Map<string, EdjeFile>();
  for (const element of elements) {
    const url = element.localName === 'elm-layout' && !element.shadowTree && element.getAttribute('file');
    if (url && !files.has(url)) files.set(url, await loadEdje(locate(url)));
  }
  return files;
}
