import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ALL_FEATURES } from '@elementary-dom/model';
import fc from 'fast-check';
import { loadEdje } from '../index.ts';
import { matchesGlob } from '../util/glob.ts';
import { open } from '../../test/support/play.js';
import { compile, watchWarnings } from '../../test/support/themes.js';

const PARTS = 5;
const RUNS = { seed: 20261221, numRuns: 150 };

const pairOf = (one) => fc.tuple(one, one);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const whole = fc.oneof(fc.integer({ min: -50, max: 300 }), fc.constantFrom(0, -1, 2 ** 31 - 1));
const real = fc.oneof(fc.double({ min: -2, max: 3, noNaN: true }), fc.constantFrom(0, 1, 1e12, -1e12));
const index = fc.integer({ min: -1, max: PARTS - 1 });
const relation = some({ relative: pairOf(real), offset: pairOf(whole), to: pairOf(index) });

const description = some({
  rel1: relation,
  rel2: relation,
  ...Object.fromEntries(['min', 'max', 'step'].map((key) => [key, pairOf(whole)])),
  ...Object.fromEntries(['align', 'aspect', 'minMultiplier'].map((key) => [key, pairOf(real)])),
  aspectPreference: fc.constantFrom('none', 'vertical', 'horizontal', 'both', 'source'),
  clipTo: index,
  map: some({ on: fc.boolean(), rotation: fc.tuple(real, real, real), zoom: pairOf(real), light: index }),
  text: some({ size: whole, min: pairOf(fc.boolean()), fit: pairOf(fc.boolean()), text: fc.constant('Some words') }),
  container: some({ layout: fc.constantFrom('vertical', 'horizontal_flow', 'stack'), align: pairOf(real) }),
});

const part = fc.record({
  type: fc.constantFrom('RECT', 'TEXT', 'SWALLOW', 'BOX', 'IMAGE'),
  scale: fc.boolean(),
  dragable: some({ direction: pairOf(fc.constantFrom(-1, 0, 1)), count: pairOf(whole), confine: index, events: index }),
  descriptions: fc.tuple(
    description,
    description.map((state) => ({ ...state, name: 'other' })),
  ),
});

const blank = await loadEdje({ ...(await compile('collections { group { "main"; } }')), features: ALL_FEATURES });

test('the solver ends with finite numbers on any group', (t) => {
  watchWarnings(t);
  const program = {
    signal: 'go',
    action: 'STATE_SET',
    args: ['other', 0],
    transition: { curve: 'spring', duration: 1, factors: [0.5, 3] },
    targets: [...Array(PARTS).keys()],
  };
  const property = fc.property(fc.array(part, { minLength: PARTS, maxLength: PARTS }), (parts) => {
    const main = { parts: parts.map((one, at) => ({ ...one, name: `p${at}` })), programs: [program] };
    const { edje, clock, pointer } = open({ ...blank, groups: { main } }, 'main');
    for (const box of edje.parts.filter(({ type }) => type === 'BOX')) box.append({}, { min: { width: 9, height: 9 } });
    edje.emit('go');
    clock.advance(0.3);
    pointer.move(50, 50);
    pointer.down(1);
    pointer.move(60, 70);
    const boxes = [edje.minSize(), ...edje.parts.flatMap(({ geometry, drag }) => [geometry, drag ?? {}])];
    assert.ok(boxes.flatMap(Object.values).every(Number.isFinite), JSON.stringify(boxes));
    edje.destroy();
  });
  fc.assert(property, RUNS);
});

test('a glob matches what the same regular expression does', () => {
  const word = (...letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const property = fc.property(word('a', 'b', '*', '?', '[ab]', '[!a]'), word('a', 'b', 'c'), (glob, text) => {
    const pattern = glob.replaceAll('*', '.*').replaceAll('?', '.').replaceAll('!', '^');
    assert.equal(matchesGlob(glob, text), new RegExp(`^${pattern}$`).test(text));
  });
  fc.assert(property, { ...RUNS, numRuns: 2000 });
});
