import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as edjeApi from '../index.ts';
import { open, signalsOf, useBoxFont } from '../../test/support/play.js';
import { compile, openGroup, watchWarnings } from '../../test/support/themes.js';

const { EdjeObject, edjeSettings, fileData, groupExists, listGroups, loadErrorString } = edjeApi;

const GROWS = `
  parts { rect { "a"; scale: 1; desc { max: 10 10; } desc { "big"; max: 90 90; } } }
  programs { program { signal: "go"; source: ""; action: STATE_SET "big" 0; transition: LINEAR 1; target: "a"; } }`;

const widthOf = (edje) => edje.part('a').geometry.width;

useBoxFont();

test('signals wait for the frame, and globs pick them', async () => {
  const { edje, clock } = await openGroup(GROWS);
  const heard = [];
  const stop = edje.onSignal('g[a-z]', '*', (...signal) => heard.push(signal));
  edje.emit('go', 'app');
  edje.emit('gone', 'app');
  assert.deepEqual(heard, []);
  clock.advance(0);
  stop();
  edje.emit('go', 'again');
  clock.advance(0);
  assert.deepEqual(heard, [['go', 'app']]);
});

test('a listener that throws stops no other', async (t) => {
  const errors = t.mock.method(console, 'error', () => {});
  const { edje, clock } = await openGroup(GROWS);
  let calls = 0;
  edje.onSignal('go', '', () => assert.fail('from the page'));
  edje.onSignal('go', '', () => calls++);
  edje.emit('go');
  clock.advance(1);
  assert.deepEqual([calls, errors.mock.callCount(), widthOf(edje)], [1, 1, 90]);
});

test('a pause holds a transition, and play takes it on from there', async () => {
  const { edje, clock } = await openGroup(GROWS);
  edje.emit('go');
  clock.advance(0.25);
  edje.playing = false;
  clock.advance(5);
  assert.equal(widthOf(edje), 30);
  edje.playing = true;
  clock.advance(0.25);
  assert.deepEqual([widthOf(edje), edje.part('a').state.name], [50, 'default']);
});

test('with animation off, or instantly, a transition takes no time', async () => {
  const still = await openGroup(GROWS);
  still.edje.animated = false;
  still.edje.emit('go');
  still.clock.advance(0);
  const instant = await openGroup(GROWS);
  instant.edje.instantly(() => instant.edje.emit('go'));
  instant.clock.advance(0);
  assert.deepEqual([widthOf(still.edje), widthOf(instant.edje)], [90, 90]);
});

for (const scope of ['object', 'page']) {
  test(`freezes of the ${scope} nest, and the last thaw lays out once`, async () => {
    const { edje, clock } = await openGroup(GROWS);
    const target = scope === 'page' ? edjeSettings : edje;
    let layouts = 0;
    edje.on('recalc', () => layouts++);
    assert.deepEqual([target.freeze(), target.freeze(), target.thaw()], [1, 2, 1]);
    edje.resize(50, 50);
    clock.advance(0);
    assert.equal(layouts, 0);
    assert.equal(target.thaw(), 0);
    clock.advance(0);
    assert.equal(layouts, 1);
  });
}

test("an object's scale comes before the page's, and both are over base_scale", async (t) => {
  const { edje } = await openGroup(GROWS, { others: 'base_scale: 2.0;' });
  t.after(() => (edjeSettings.scale = 1));
  edjeSettings.scale = 4;
  assert.equal(widthOf(edje), 20);
  edje.scale = 6;
  assert.equal(widthOf(edje), 30);
  edje.scale = 0;
  assert.deepEqual([edje.scale, widthOf(edje)], [4, 20]);
});

test("an object's classes come before the page's, and those before the file's", async (t) => {
  const { edje, clock, heard } = await openGroup(
    'parts { rect { "a"; desc { color_class: "c"; size_class: "s"; } } }',
    {
      header: 'color_classes { color_class { name: "c"; color: 1 2 3 255; } }',
    },
  );
  const tint = (color) => ({ color, color2: color, color3: color });
  t.after(() => edjeSettings.setColorClass('c', undefined));
  assert.deepEqual(edje.part('a').color, [1, 2, 3, 255]);
  edjeSettings.setColorClass('c', tint([4, 5, 6, 255]));
  assert.deepEqual(edje.part('a').color, [4, 5, 6, 255]);
  edje.setColorClass('c', tint([7, 8, 9, 255]));
  edje.setSizeClass('s', { min: [0, 0], max: [12, 12] });
  clock.advance(0);
  assert.deepEqual([edje.part('a').color, widthOf(edje)], [[7, 8, 9, 255], 12]);
  assert.deepEqual(signalsOf(heard), ['color_class,set from c']);
});

test('a text class resizes text, and a new text is announced', async () => {
  const { edje } = await openGroup(
    'parts { text { "t"; desc { text { font: "Sans"; size: 10; text_class: "k"; min: 1 1; ellipsis: -1; } } } }',
  );
  const changes = [];
  edje.on('text-change', ({ part }) => changes.push(part));
  edje.part('t').text = 'abc';
  edje.setTextClass('k', { font: '', size: -200 });
  assert.deepEqual([edje.minSize(), changes], [{ width: 60, height: 20 }, ['t']]);
});

test('sizes: declared, restricted and the extents of parts', async () => {
  const { edje } = await openGroup(
    'min: 5 6; max: 70 0; parts { rect { "a"; desc { min: 30 20; rel1.offset: -4 0; rel2.offset: 9 -1; } } }',
  );
  assert.deepEqual(edje.declaredMin, { width: 5, height: 6 });
  assert.deepEqual(edje.declaredMax, { width: 70, height: Infinity });
  assert.deepEqual(edje.minSize(), { width: 16, height: 20 });
  assert.deepEqual(edje.minSize({ width: 40, height: 0 }), { width: 40, height: 20 });
  assert.deepEqual(edje.partsExtents(), { x: -4, y: 0, width: 114, height: 100 });
});

test('data, group lists and names such as __proto__', async () => {
  const file = await compile(`
    data.item: "__proto__" "of the file";
    collections {
      group { "a/one"; alias: "__proto__"; data.item: "k" "v"; parts { rect { "constructor"; desc { } } } }
      group { "a/two"; }
    }`);
  const { edje } = open(file, '__proto__');
  assert.deepEqual([fileData(file, '__proto__'), fileData(file, 'toString')], ['of the file', undefined]);
  assert.deepEqual([edje.data('k'), edje.part('constructor').type, edje.part('toString')], ['v', 'RECT', undefined]);
  assert.deepEqual(listGroups(file, 'a/*'), ['a/one', 'a/two']);
  assert.deepEqual([groupExists(file, 'a/t?o'), groupExists(file, 'a')], [true, false]);
  assert.throws(() => new EdjeObject(file, 'valueOf'), { code: 'UNKNOWN_COLLECTION', message: /"valueOf"/ });
  assert.equal(loadErrorString('UNKNOWN_COLLECTION'), 'Unknown Collection');
});

test('a call that makes no sense throws, and names the part or the value', async () => {
  const { edje } = await openGroup(GROWS);
  assert.throws(() => (edje.part('a').text = 'x'), /Part "a" is a RECT, not a TEXT or TEXTBLOCK/);
  assert.throws(() => (edje.part('a').drag = { x: 0, y: 0 }), /Part "a" is not dragable/);
  assert.throws(() => edje.resize(NaN, 1), /resize takes two finite numbers, not NaN and 1/);
  assert.throws(() => (edje.scale = -1), /scale of -1/);
});

test('a circle of parts is reported by name, and still laid out', async (t) => {
  const warnings = watchWarnings(t);
  const file = await compile(
    'collections { group { "main"; parts { rect { "a"; desc { } } rect { "b"; desc { rel1.to: "a"; } } } } }',
  );
  // The compiler would refuse it.
  file.groups.main.parts[0].descriptions = [{ rel1: { to: [1, 1] } }];
  assert.equal(widthOf(open(file, 'main').edje), 100);
  assert.match(warnings.join(), /circular dependency: a → b → a/);
});
