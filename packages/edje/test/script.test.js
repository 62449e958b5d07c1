import assert from 'node:assert/strict';
import { test } from 'node:test';
import { casesIn } from '../../embryo/test/support/cases.js';
import { EdjeObject, loadEdje, ManualClock } from '../src/index.ts';
import { SCRIPT_CASES, wrap } from './script-cases/wrap.js';

for (const { name, source, expected } of casesIn(SCRIPT_CASES)) {
  test(`${name}: the script says what it says on EFL`, async () => {
    const clock = new ManualClock();
    const edje = new EdjeObject(await loadEdje(new TextEncoder().encode(wrap(source))), 'main', { clock });
    let said = '';
    edje.resize(200, 100);
    edje.onSignal('*', 'said', (line) => (said += `${line}\n`));
    edje.on('message', (message) => edje.sendMessage(message));
    for (let frame = 0; frame < 75; frame++) clock.advance(0.02);
    assert.equal(said, expected);
  });
}
