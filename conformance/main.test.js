import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';

const THEME = join(import.meta.dirname, '../packages/archive/test/fixtures/zlib.edj');
const run = (args, env) =>
  spawnSync(process.execPath, [join(import.meta.dirname, 'main.js'), ...args], { env, encoding: 'utf8' });

test('the comparison fails where EFL is missing, and says what to install', () => {
  const { status, stderr } = run([THEME], { PATH: '' });
  assert.equal(status, 2);
  assert.match(stderr, /missing: .*edje_cc.*\n.*libedje-bin/);
});

test('a suite that does not exist is an error', () => {
  const { status, stderr } = run([THEME, '--suite', 'layuot']);
  assert.equal(status, 2);
  assert.match(stderr, /"layuot" is not one of the suites: layout/);
});
