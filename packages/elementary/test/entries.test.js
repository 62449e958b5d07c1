import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { entryPoints, SOURCES } from '../build/widgets.js';

for (const [name, path] of Object.entries({ root: `${SOURCES}/index.ts`, ...entryPoints() })) {
  test(`the entry "${name}" imports with no DOM`, async () => {
    const entry = await import(pathToFileURL(path));
    assert.equal(entry[Symbol.toStringTag], 'Module');
    assert.equal(globalThis.document, undefined);
  });
}
