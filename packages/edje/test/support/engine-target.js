import assert from 'node:assert/strict';
import { readEdjz } from '@elementary-dom/archive/edjz';
import { unzipSync } from 'fflate';
import { editZip, fixture } from '../../../archive/test/support/files.js';
import { EdjeObject, loadEdje, ManualClock } from '../../src/index.ts';

const THEME = fixture('format-1.edjz');
const { groups } = await loadEdje(THEME);
const entries = unzipSync(THEME);

/** Whatever group the reader accepts, the engine must lay out and run. */
function play(json) {
  const clock = new ManualClock();
  const file = readEdjz(editZip(THEME, { 'groups/1.json': json }));
  const edje = new EdjeObject(file, 'layout', { clock });
  const { parts = [], programs = [] } = file.groups.layout;
  try {
    edje.resize(200, 100);
    for (const { signal = '', source = '' } of programs) edje.emit(signal, source);
    for (const seconds of [0, 0.1, 1, 1]) {
      clock.advance(seconds);
      const boxes = [edje.minSize(), ...parts.map(({ name = '' }) => edje.part(name)?.geometry ?? {})];
      assert.ok(boxes.flatMap(Object.values).every(Number.isFinite), 'the layout is finite');
    }
  } finally {
    edje.destroy();
  }
}

export const ENGINE_TARGET = {
  name: 'group in the engine',
  seeds: Object.keys(groups).map((_, at) => new TextDecoder().decode(entries[`groups/${at}.json`])),
  run: play,
};
