import assert from 'node:assert/strict';
import { test } from 'node:test';
import { closest } from './suggest.ts';

test('a swap, a missing letter and the wrong case each find the name that was meant', () => {
  const names = ['min', 'max', 'relative', 'n'];
  assert.deepEqual(
    ['mni', 'relatve', 'MAX', 'N'].map((written) => closest(written, names)),
    ['min', 'relative', 'max', 'n'],
  );
});

test('a name that is unlike all the others gets no suggestion', () => {
  for (const written of ['offset', 'm', '']) assert.equal(closest(written, ['min', 'relative', 'n']), undefined);
});
