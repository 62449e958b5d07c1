import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ManualClock } from '@elementary-dom/edje/clock/manual-clock';
import { Animator } from '../entries/animator.ts';

const native = JSON.parse(readFileSync(new URL('../../test/support/ecore-curves.json', import.meta.url)));

for (const { map, factors, values } of native) {
  test(`${map} ${factors} agrees with native Ecore to 0.001`, () => {
    values.forEach((expected, step) => {
      const actual = Animator.map(step / (values.length - 1), map, ...factors);
      assert.ok(Math.abs(actual - expected) < 0.001, `step ${step}: ${actual}, and natively ${expected}`);
    });
  });
}

function startTimeline(duration, answer = () => {}) {
  const clock = new ManualClock();
  const positions = [];
  const animator = Animator.timeline(duration, (position) => (positions.push(position), answer(position)), { clock });
  const advance = (...steps) => steps.forEach((step) => clock.advance(step));
  return { animator, positions, advance };
}

test('a timeline ends on exactly 1', async () => {
  const { animator, positions, advance } = startTimeline(2);
  advance(0.5, 1, 3, 1);
  assert.deepEqual(positions, [0.25, 0.75, 1]);
  assert.equal(await animator.finished, true);
});

test('a timeline of no length is called once', () => {
  const { positions, advance } = startTimeline(0);
  advance(0.1, 0.1);
  assert.deepEqual(positions, [1]);
});

test('returning false stops it', async () => {
  const { animator, positions, advance } = startTimeline(4, (position) => position < 0.5);
  advance(1, 1, 1);
  assert.deepEqual(positions, [0.25, 0.5]);
  assert.equal(await animator.finished, false);
});

test('time goes on while it is frozen, and a deleted one stays stopped', () => {
  const { animator, positions, advance } = startTimeline(4);
  animator.freeze();
  advance(1);
  animator.thaw();
  advance(1);
  animator.delete();
  animator.thaw();
  advance(1);
  assert.deepEqual(positions, [0.5]);
});

test('a callback that throws is reported once and stopped', (t) => {
  const report = t.mock.method(console, 'error', () => {});
  startTimeline(4, () => assert.fail('oops')).advance(1, 1);
  assert.equal(report.mock.callCount(), 1);
});

test('everyFrame gives the seconds so far', () => {
  const clock = new ManualClock();
  const times = [];
  clock.advance(5);
  Animator.everyFrame((elapsed) => times.push(elapsed), { clock });
  clock.advance(1);
  clock.advance(100);
  assert.deepEqual(times, [1, 101]);
});

test('bad arguments are named', () => {
  assert.throws(() => Animator.timeline(-1, () => {}), /duration of -1/);
  assert.throws(() => Animator.map(0.5, '__proto__'), /"__proto__" is not a position map. Use one of: linear/);
  assert.throws(() => Animator.map(0.5, 'bounce', NaN), /finite numbers/);
});
