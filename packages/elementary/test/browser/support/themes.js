import { loadEdje } from '@elementary-dom/edje';
import { theme } from '../../../src/theme/theme.ts';
import { afterTest } from './page.js';

export const PANEL = '/dist/themes/panel.edjz';

export const themeUrl = (name) => new URL(`../themes/${name}`, import.meta.url).href;

/** Compiles EDC that a test has written out. */
export const compile = (source) => loadEdje(new File([source], 'test.edc'));

/** Adds an "Overlay" or an "Extension" to the default theme, until the test ends. */
export function use(layer, source) {
  afterTest(() => theme[`remove${layer}`](source));
  return theme[`add${layer}`](source);
}
