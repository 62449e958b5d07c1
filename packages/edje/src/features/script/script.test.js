import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { casesIn } from '../../../../embryo/test/support/cases.js';
import { EdjeObject, ManualClock } from '../../index.ts';
import { SCRIPT_CASES, wrap } from '../../../test/script-cases/wrap.js';
import { open } from '../../../test/support/play.js';
import { compile } from '../../../test/support/themes.js';

for (const { name, source, expected } of casesIn(SCRIPT_CASES)) {
  test(`${name}: the script says what it says on EFL`, async () => {
    const clock = new ManualClock();
    const edje = new EdjeObject(await compile(wrap(source)), 'main', { clock });
    let said = '';
    edje.resize(200, 100);
    edje.onSignal('*', 'said', (line) => (said += `${line}\n`));
    edje.on('message', (message) => edje.sendMessage(message));
    for (let frame = 0; frame < 75; frame++) clock.advance(0.02);
    assert.equal(said, expected);
  });
}

test('the example in docs/embryo.md counts clicks', async () => {
  const page = readFileSync(new URL('../../../../../docs/embryo.md', import.meta.url), 'utf8');
  const { edje, clock } = open(await compile(/```edc\n(.*?)```/s.exec(page)[1]), 'counter');
  edje.emit('mouse,clicked,1', 'label');
  edje.emit('mouse,clicked,1', 'label');
  clock.advance(0);
  assert.equal(edje.part('label').text, '2 clicks');
});
