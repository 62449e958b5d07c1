import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { formatDiagnostic } from '@elementary-dom/edc';
import { writeEdjz } from '@elementary-dom/archive/edjz';
import { readCatalogue } from '../src/files/catalogue.ts';
import { inspectImage } from '../src/files/image-format.ts';
import { compile } from './support.js';

const CASES = new URL('cases/', import.meta.url);
const read = (path) => readFileSync(new URL(path, CASES));
const pathsIn = (folder) => readdirSync(new URL(folder, CASES)).map((name) => folder + name);
const neighbours = Object.fromEntries([...pathsIn('files/'), ...pathsIn('de/')].map((path) => [path, read(path)]));
const textOf = (path) => String(read(path)).replace(/\/\/[=!].*/g, '');

/** A theme either has an error, or can be written. */
async function run(text) {
  const { file, diagnostics } = await compile(text, neighbours);
  for (const diagnostic of diagnostics) formatDiagnostic(diagnostic);
  assert.equal(
    file === undefined,
    diagnostics.some(({ severity }) => severity === 'error'),
  );
  if (file) writeEdjz(file);
}

const never = () => false;

export default [
  {
    name: 'preprocessor',
    seeds: [textOf('native-preprocessor.edc')],
    words: [
      '\n#if ',
      '\n#else\n',
      '\n#endif\n',
      '\n#define ',
      '\n#include ',
      '##',
      '#',
      '...',
      '__VA_ARGS__',
      'defined',
      '\\\n',
      '/*',
      '?',
      '<<',
      '/0',
      "'a'",
    ],
    run,
    isExpected: never,
  },
  {
    name: 'edc',
    seeds: pathsIn('./')
      .filter((path) => path.endsWith('.edc'))
      .map(textOf),
    words: [
      'inherit: "a";',
      'inherit: "g";',
      'inherit;',
      'inherit_script;',
      'part { "a";',
      'sequence {',
      'script { a(); }',
      'desc {',
      'link.base: "a";',
      'after: "a";',
      'type: TEXT;',
      'name: "a";',
      'part_remove: "a";',
      '""',
      '"-"',
      '"__proto__"',
      '1e999',
      '[',
      '.',
    ],
    run,
    isExpected: never,
  },
  {
    name: 'edc-assets',
    seeds: Object.values(neighbours).map((bytes) => new Uint8Array(bytes)),
    run: (bytes) => [inspectImage(bytes), readCatalogue(bytes)],
    isExpected: never,
  },
];
