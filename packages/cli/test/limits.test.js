import { test } from 'node:test';
import { runCapped } from '../../model/test/support/capped.js';

test("the command's memory follows the size of the source", (t) =>
  runCapped(t, new URL('limit-cases.js', import.meta.url), { seconds: 20, megabytes: 512 }));
