import { test } from 'node:test';
import { runCapped } from '../../../model/test/support/capped.js';

test('a script that passes a limit is refused or stopped', (t) =>
  runCapped(t, new URL('../../test/limit-cases.js', import.meta.url)));
