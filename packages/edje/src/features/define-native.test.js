import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MAX_NUMBER } from '@elementary-dom/model';
import { finite } from './define-native.ts';

test("a script's number past the limit is taken as the limit, with a warning", (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  assert.deepEqual([finite(MAX_NUMBER), finite(NaN), mock.callCount()], [MAX_NUMBER, 0, 0]);
  assert.equal(finite(-1e30), -MAX_NUMBER);
  assert.match(mock.calls[0].arguments[0], /past ±1000000000000/);
});
