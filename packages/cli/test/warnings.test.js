import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from './support/install.js';

/** The first argument of a call of `warn` or `warnOnce`. A method or a parameter list does not count. */
const CALL = /(?<![.\w])warn(?:Once)?\(\s*([^,:()]+),/g;

function codesInSources() {
  const sources = ['edje', 'elementary'].flatMap((name) => {
    const folder = join(ROOT, 'packages', name, 'src');
    const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.ts'));
    return paths.map((path) => readFileSync(join(folder, path), 'utf8'));
  });
  return Array.from(sources.join('\n').matchAll(CALL), ([, code]) => code.replaceAll("'", ''));
}

test('docs/warnings.md has each code that the sources warn with, and no other', () => {
  const firstCells = readFileSync(join(ROOT, 'docs/warnings.md'), 'utf8').match(/^\|[^|]+/gm);
  const documented = Array.from(firstCells.join().matchAll(/`([^`]+)`/g), ([, code]) => code);
  assert.deepEqual(documented.sort(), [...new Set(codesInSources())].sort());
});
