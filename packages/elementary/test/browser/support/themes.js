import { loadEdje } from '@elementary-dom/edje';
import { theme } from '../../../src/theme/theme.ts';
import { afterTest, drawn } from './page.js';

export const PANEL = '/dist/themes/panel.edjz';

export const themeUrl = (name) => new URL(`../themes/${name}`, import.meta.url).href;

/** Compiles EDC that a test has written out. */
export const compile = (source) => loadEdje(new File([source], 'test.edc'));

/** Adds an "Overlay" or an "Extension" to the default theme, until the test ends. */
export function use(layer, source) {
  afterTest(() => theme[`remove${layer}`](source));
  return theme[`add${layer}`](source);
}

/** Lays EDC over the default theme until the test ends, and waits until the page shows it. */
export async function overlay(edc) {
  await use('Overlay', new Blob([`efl_version: 1 26; ${edc}`]));
  await drawn();
}

export const TEXT_STYLE = 'styles { style { name: "s"; base: "font=Sans font_size=30 color=#000"; } }';
