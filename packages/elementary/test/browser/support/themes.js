import { loadEdje } from '@elementary-dom/edje';

export const PANEL = '/dist/themes/panel.edjz';

/** Compiles EDC that a test has written out. */
export const compile = (source) => loadEdje(new File([source], 'test.edc'));
