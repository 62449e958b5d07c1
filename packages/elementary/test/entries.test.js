import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';

for (const file of ['../index.ts', ...readdirSync(new URL('../src/entries', import.meta.url))]) {
  test(`${file} imports with no DOM`, async () => {
    const entry = await import(`../src/entries/${file}`);
    assert.equal(entry[Symbol.toStringTag], 'Module');
    assert.equal(globalThis.document, undefined);
  });
}
