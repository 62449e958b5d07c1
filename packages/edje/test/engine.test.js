// Holds the engine against what native Edje did with the files in engine-cases/. To add a case, see record.js there.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadEdje } from '../src/index.ts';
import { play, signalsOf, useBoxFont } from './support/play.js';

const CASES = join(import.meta.dirname, 'engine-cases');

function assertNear(got, wanted, slack, where) {
  const isNear = wanted.every((value, index) => Math.abs(value - got[index]) <= slack);
  assert.ok(isNear, `${where}: native has ${wanted}, we have ${got}`);
}

function assertSamePart(got, wanted, type, where) {
  assert.deepEqual(got.state, wanted.state, where);
  assertNear(got.geometry, wanted.geometry, 1, `${where}, geometry`);
  assertNear(got.drag, wanted.drag, 0.005, `${where}, drag`);
  if (wanted.text) assert.equal(got.text, wanted.text, where);
  if (type !== 'RECT' && type !== 'TEXT') return;
  assert.equal(got.visible, wanted.visible, `${where}, visible`);
  if (wanted.visible) assertNear(got.color, wanted.color, 2, `${where}, colour`);
}

useBoxFont();

for (const name of readdirSync(CASES).filter((file) => file.endsWith('.jsonl'))) {
  const file = await loadEdje(join(CASES, name.replace(/jsonl$/, 'edc')));
  for (const recorded of readFileSync(join(CASES, name), 'utf8').trim().split('\n').map(JSON.parse)) {
    const kinds = [...new Set(recorded.steps.map(([kind]) => kind))];
    test(`${name}: "${recorded.group}" acts as in EFL (${kinds.join(', ')})`, () => {
      const { looks, types } = play(file, recorded);
      const native = {};
      recorded.looks.forEach((wanted, at) => {
        // Native's look depended on the length of a frame.
        if (!wanted) return;
        for (const [part, changes] of Object.entries(wanted.parts)) native[part] = { ...native[part], ...changes };
        for (const [part, type] of types)
          assertSamePart(looks[at].parts[part], native[part], type, `look ${at}, ${part}`);
        if (wanted.minSize) assertNear(looks[at].minSize, wanted.minSize, 1, `look ${at}, minimum size`);
        assert.deepEqual(signalsOf(looks[at].signals), signalsOf(wanted.signals), `look ${at}, signals`);
      });
    });
  }
}
