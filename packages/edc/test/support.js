import assert from 'node:assert/strict';
import { compileEdc, formatDiagnostic, memoryHost } from '@elementary-dom/edc';

/** Compiles `main` as main.edc, with `others` (path to contents) beside it. */
export const compile = (main, others = {}, options = {}) =>
  compileEdc('main.edc', memoryHost([['main.edc', main], ...Object.entries(others)]), options);

/** The same, for a theme that must build with no diagnostic. */
export async function build(...args) {
  const { file, diagnostics } = await compile(...args);
  assert.deepEqual(
    diagnostics.map((one) => formatDiagnostic(one)),
    [],
  );
  return file;
}

export const inGroup = (body) => `collections { group { "g"; ${body} } }`;
