// The tests run in order, in a process that starts with no feature installed.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { compileEdc } from '@elementary-dom/edc';
import { ALL_FEATURES } from '@elementary-dom/model';
import { EdjeObject } from '../api/edje-object.ts';
import { ManualClock } from '../clock/manual-clock.ts';
import { hooks } from '../core/hooks.ts';
import { painters, paintHooks } from '../dom/painters.ts';
import { install } from './feature.ts';
import { solverFeature } from './solver/index.ts';

const SOURCE = `collections { group { "lamp";
  parts { rect { "bulb"; desc { } desc { "on"; rel1.offset: 4 0; } } }
  programs {
    program { signal: "on"; source: ""; action: STATE_SET "on" 0; transition: LINEAR 1 CURRENT; target: "bulb"; after: "lit"; }
    program { "lit"; action: SIGNAL_EMIT "lit" "lamp"; }
  }
} }`;
const { file } = await compileEdc('lamp.edc', { read: async () => new TextEncoder().encode(SOURCE) });

const installedNames = () =>
  [hooks, hooks.partTypes, hooks.actions, hooks.curves, painters, paintHooks].flatMap(Object.keys);

test('importing a feature changes nothing', async () => {
  const folders = readdirSync(import.meta.dirname).filter((name) => !name.includes('.'));
  for (const folder of folders) {
    const [feature] = Object.values(await import(`./${folder}/index.ts`));
    assert.equal(feature.name, folder);
  }
  assert.deepEqual(installedNames(), ['partTypes', 'actions', 'curves', 'measureText']);
});

test('signals, programs and transitions run with no feature, and geometry once the solver is installed', () => {
  const clock = new ManualClock();
  const edje = new EdjeObject(file, 'lamp', { clock });
  const heard = [];
  edje.onSignal('lit', '*', (_emission, source) => heard.push(source));
  edje.resize(10, 10);
  edje.emit('on');
  clock.advance(0.5);
  assert.deepEqual([edje.part('bulb').state.name, heard], ['default', []]);
  clock.advance(0.5);
  assert.deepEqual([edje.part('bulb').state.name, heard], ['on', ['lamp']]);
  assert.throws(() => edje.part('bulb').geometry, /needs the solver/);
  install(solverFeature);
  assert.deepEqual(edje.part('bulb').geometry, { x: 4, y: 0, width: 6, height: 10 });
});

test('a feature is installed once, after those that it needs', () => {
  const started = [];
  const base = { name: 'base', start: () => started.push('base') };
  const top = { name: 'top', needs: [base], start: () => started.push('top') };
  install(top, base, top);
  assert.deepEqual(started, ['base', 'top']);
});

test('each feature that a file can ask for has an entry, which installs it', async () => {
  for (const name of ALL_FEATURES) {
    const before = installedNames().length;
    await import(`../entries/${name}.ts`);
    assert.ok(installedNames().length > before, name);
  }
});
