import { test } from 'node:test';
import { runCapped } from '../../model/test/support/capped.js';

test("the engine's limits", (t) => runCapped(t, new URL('support/engine-limit-cases.js', import.meta.url)));
