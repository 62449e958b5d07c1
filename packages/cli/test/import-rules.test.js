// Each rule of .config/dependency-cruiser.mjs is shown a small tree that breaks it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { cruise } from 'dependency-cruiser';
import config from '../../../.config/dependency-cruiser.mjs';

const code = (path) => `import { value as other } from '${path}'; export const value = () => other; export type T = 1;`;
const type = (path) => `import type { T as Other } from '${path}'; export type T = Other[]; export const value = 1;`;
const LEAF = 'export type T = 1; export const value = 1;';

async function brokenRules(t, name, files) {
  const baseDir = realpathSync(mkdtempSync(join(tmpdir(), 'import-rules-')));
  t.after(() => rmSync(baseDir, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    const path = join(baseDir, 'packages', name, 'src', file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const { output } = await cruise(['packages'], {
    ...config.options,
    baseDir,
    validate: true,
    metrics: true,
    ruleSet: config,
  });
  assert.equal(output.summary.totalCruised, Object.keys(files).length);
  return [...new Set(output.summary.violations.map(({ rule }) => rule.name))];
}

const CASES = [
  ['types may go round inside a folder', 'edje', { 'a/x.ts': code('./y.ts'), 'a/y.ts': type('./x.ts') }, []],
  ['code may not', 'edje', { 'a/x.ts': code('./y.ts'), 'a/y.ts': code('./x.ts') }, ['no-run-time-cycle']],
  [
    'types may not go round between folders, even through different files',
    'edje',
    { 'a/x.ts': type('../b/leaf.ts'), 'a/leaf.ts': LEAF, 'b/y.ts': type('../a/leaf.ts'), 'b/leaf.ts': LEAF },
    ['no-folder-cycle'],
  ],
  [
    'a base may not import its subfolders',
    'model',
    { 'x.ts': type('./a/y.ts'), 'a/y.ts': LEAF },
    ['no-import-from-base'],
  ],
  [
    'a subfolder may not import what lies above it',
    'edje',
    { 'x.ts': LEAF, 'a/b/y.ts': type('../../x.ts') },
    ['no-import-2-up'],
  ],
];

for (const [title, name, files, expected] of CASES) {
  test(title, async (t) => assert.deepEqual(await brokenRules(t, name, files), expected));
}
