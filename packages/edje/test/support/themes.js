import { loadEdje } from '../../src/index.ts';
import { open } from './play.js';

export const compile = (edc) => loadEdje(new TextEncoder().encode(edc));

/** Opens a group named "main" with the given body. `others` are further groups, and `header` what comes before them. */
export async function openGroup(body, { others = '', header = '' } = {}) {
  return open(await compile(`${header} collections { ${others} group { "main"; ${body} } }`), 'main');
}

/** The warnings that are printed during a test. */
export function watchWarnings(t) {
  const warnings = [];
  t.mock.method(console, 'warn', (line) => warnings.push(line));
  return warnings;
}
