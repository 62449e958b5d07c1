import assert from 'node:assert/strict';
import { test } from 'node:test';
import { signalsOf } from '../../test/support/play.js';
import { openGroup } from '../../test/support/themes.js';

const PLAIN = 'parts { rect { "a"; desc { } } }';

/** The signals that `act` causes, once the pointer is at 10, 10. */
async function signalsAfter(body, act) {
  const opened = await openGroup(body);
  opened.pointer.move(10, 10);
  opened.clock.advance(0);
  opened.heard.length = 0;
  act(opened.pointer, opened.edje);
  opened.clock.advance(0);
  return signalsOf(opened.heard);
}

test('the wheel and double clicks have signals of their own', async () => {
  const signals = await signalsAfter(PLAIN, (pointer) => {
    pointer.wheel(false, -3);
    pointer.wheel(true, 1);
    pointer.down(3, 2);
  });
  assert.deepEqual(signals, ['mouse,down,3,double from a', 'mouse,wheel,0,-1 from a', 'mouse,wheel,1,1 from a']);
});

test('a cancelled press clicks nothing', async () => {
  const signals = await signalsAfter(PLAIN, (pointer) => {
    pointer.down(1);
    pointer.cancel();
  });
  assert.deepEqual(signals, ['mouse,down,1 from a', 'mouse,out from a', 'mouse,up,1 from a']);
});

test('a press that began beside every part reaches none', async () => {
  const signals = await signalsAfter('parts { rect { "a"; desc { rel1.relative: 0.5 0.5; } } }', (pointer) => {
    pointer.down(1);
    pointer.move(70, 70);
    pointer.up(1);
  });
  assert.deepEqual(signals, ['mouse,in from a']);
});

test('a dragable waits inside its threshold', async () => {
  const body = `parts {
    spacer { "track"; desc { } }
    spacer { "slack"; desc { rel1.offset: -10 -10; rel2 { relative: 0 1; offset: 29 9; } } }
    rect { "a"; dragable { x: 1 1 0; y: 0 0 0; confine: "track"; threshold: "slack"; } desc { min: 20 20; } }
  }`;
  const { edje, pointer } = await openGroup(body);
  const values = [];
  pointer.move(10, 10);
  pointer.down(1);
  for (const x of [15, 50, 14]) {
    pointer.move(x, 10);
    values.push(edje.part('a').drag.x);
  }
  assert.deepEqual(values, [0, 0.5, 0.05]);
});
