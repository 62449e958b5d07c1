import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { open } from '../../test/support/play.js';
import { compile } from '../../test/support/themes.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const heapUsed = () => (collect(), process.memoryUsage().heapUsed);

test('destroyed objects are collected within a loop that never yields', async () => {
  const file = await compile('collections { group { "main"; parts { text { "label"; } } } }');
  const before = heapUsed();
  for (let count = 0; count < 100; count++) {
    const { edje } = open(file, 'main');
    edje.part('label').text = Buffer.alloc(500_000, 'x').toString();
    edje.destroy();
  }
  assert.ok(heapUsed() - before < 10e6);
});
