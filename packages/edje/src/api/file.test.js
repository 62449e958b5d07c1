import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadErrorString } from './file.ts';

test('a load error has a text, also where its code is unknown', () => {
  assert.equal(loadErrorString('CORRUPT_FILE'), 'Corrupt File');
  for (const code of ['NO_SUCH_CODE', 'constructor', 99, undefined])
    assert.equal(loadErrorString(code), 'Unknown Error');
});
