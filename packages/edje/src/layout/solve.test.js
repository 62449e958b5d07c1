import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useBoxFont } from '../../test/support/play.js';
import { openGroup } from '../../test/support/themes.js';
import { instanceOf } from '../api/edje-object.ts';
import { searchMinSize } from './min-size.ts';
import { solveLayout } from './solve.ts';

useBoxFont();

function freezeDeeply(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value) || ArrayBuffer.isView(value)) return;
  Object.values(Object.freeze(value)).forEach(freezeDeeply);
}

test('the solver returns a layout for any size, and writes nothing to the instance', async () => {
  const { edje, clock, pointer } = await openGroup(`
    parts {
      rect { "track"; desc { min: 30 20; } desc { "far"; rel1.offset: 10 0; min: 20 20; } }
      rect { "start"; desc { rel2.relative: 0.5 1; limit: WIDTH; } }
      text { "label"; desc { text { text: "abcdefgh"; font: "Sans"; size: 10; } map { on: 1; rotation.z: 10; } } }
      box { "row"; desc { box { layout: "horizontal_flow"; min: 1 1; } } }
      rect { "thumb"; dragable { x: 1 1 0; y: 0 0 0; confine: "track"; threshold: "start"; } desc { min: 9 9; fixed: 1 1; } }
    }
    programs { program { signal: "go"; source: ""; action: STATE_SET "far" 0; transition: LINEAR 1; target: "track"; } }`);
  edje.part('row').append({}, { min: { width: 5, height: 5 } });
  pointer.move(4, 4);
  pointer.down(1);
  edje.emit('go');
  clock.advance(0.5);
  const instance = instanceOf(edje);
  freezeDeeply(instance);

  const request = { instance, width: 60, height: 40, measuring: false, previous: instance.layout, hasOnlyMoved: false };
  const [track, , label] = solveLayout(request).parts;
  assert.deepEqual([track.x, track.width, track.height, label.line.width], [5, 55, 40, 60]);
  assert.deepEqual(searchMinSize(instance, [0, 0]), [30, 20]);
  assert.deepEqual([instance.width, instance.parts[0].solved.width], [100, 95]);
});
