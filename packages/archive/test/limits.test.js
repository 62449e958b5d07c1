import { test } from 'node:test';
import { runCapped } from '../../model/test/support/capped.js';

test('a file that passes a limit is refused quickly', (t) => runCapped(t, new URL('limit-cases.js', import.meta.url)));
