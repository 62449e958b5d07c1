import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { common, contracts, PAGE, renderPage } from '../contracts/generate-docs.js';

/** The part and signal names that a folder's code spells out in full. */
function namesIn(folder) {
  const url = new URL(`../src/${folder}/`, import.meta.url);
  const code = readdirSync(url).map((file) => readFileSync(new URL(file, url), 'utf8'));
  return code.join().match(/(?<=')elm[.,][\w.,]*\w(?=')/g) ?? [];
}

const namesOf = (groups) =>
  groups.flatMap(({ parts, signalsIn, signalsOut }) => Object.keys({ ...parts, ...signalsIn, ...signalsOut }));

for (const source of new Set(contracts.map((contract) => contract.source))) {
  test(`the contracts have every name that src/${source} uses`, () => {
    const known = namesOf([
      common,
      ...contracts.filter((each) => each.source === source).flatMap(({ groups }) => groups),
    ]);
    assert.deepEqual(
      [...new Set(namesIn(source))].filter((name) => !known.includes(name)),
      [],
    );
  });
}

test('docs/theme-contracts.md is what the contracts generate', () => {
  assert.equal(readFileSync(PAGE, 'utf8'), renderPage(), 'Run: node packages/elementary/contracts/generate-docs.js');
});
