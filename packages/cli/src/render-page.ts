// What `edje render` and the Vite plugin share: rendering a page whose themes are files on disk.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { EdcOptions } from '@elementary-dom/edc';
import { renderHtml, Theme, type RenderOptions } from '@elementary-dom/elementary/entries/server';
import { openTheme } from './open-theme.ts';

/** The paths of the files that the page's script gives to its theme. */
export interface ThemePaths {
  base?: string[];
  overlays?: string[];
  extensions?: string[];
}

export interface PageRequest extends Pick<RenderOptions, 'nonce' | 'link'> {
  /** The page's own path, from which the URLs of its elements start. */
  path: string;
  /** The folders in which a URL that begins with "/" is looked for. */
  roots: string[];
  themes: ThemePaths;
  edcOptions: EdcOptions;
}

async function openThemes(
  { base = [], overlays = [], extensions = [] }: ThemePaths,
  options: EdcOptions,
): Promise<Theme> {
  const theme = new Theme();
  await theme.setBase(...(await Promise.all(base.map((path) => openTheme(path, options)))));
  for (const path of overlays) await theme.addOverlay(await openTheme(path, options));
  for (const path of extensions) await theme.addExtension(await openTheme(path, options));
  return theme;
}

export async function renderPage(
  html: string,
  { path, roots, themes, edcOptions, ...rest }: PageRequest,
): Promise<string> {
  function locate(url: string): string {
    if (URL.canParse(url)) return url;
    const name = decodeURIComponent(url.replace(/[?#].*/, ''));
    const places = (name.startsWith('/') ? roots : [dirname(path)]).map((folder) => join(folder, name));
    return places.find(existsSync) ?? places[0]!;
  }
  return renderHtml(html, { ...rest, locate, theme: await openThemes(themes, edcOptions) });
}
