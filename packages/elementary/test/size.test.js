import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle, importsOf } from '../bench/bundle.js';
import { LIBRARIES, OURS } from '../bench/libraries.js';

const BUDGET_BYTES = 45_000;

test('button, check and slider stay within their size budget', async (t) => {
  const { gzipped } = await bundle(importsOf(LIBRARIES[OURS].imports));
  t.diagnostic(`${gzipped} bytes gzipped`);
  assert.ok(gzipped <= BUDGET_BYTES, `they take ${gzipped} bytes gzipped, and may take ${BUDGET_BYTES}`);
});
