import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as limits from './limits.ts';

test('docs/limits.md has a row with the value of each limit, and no others', () => {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| `([A-Z_]+)` \| ([\d,]+)( MiB)? \|/gm)];
  const stated = rows.map(([, name, digits, unit]) => [name, digits.replaceAll(',', '') * (unit ? 2 ** 20 : 1)]);
  assert.deepEqual(Object.fromEntries(stated), { ...limits });
});
