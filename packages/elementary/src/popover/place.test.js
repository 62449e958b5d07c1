import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MARGIN, placeBeside } from './place.ts';

const VIEW = { width: 400, height: 600 };
const SIZE = { width: 100, height: 200 };
const anchorAt = (x, y) => ({ x, y, width: 40, height: 20 });

test('a popover takes its side where it fits, and the opposite one where it does not', () => {
  const below = { side: 'bottom', align: 0.5, gap: 5 };
  assert.deepEqual(placeBeside(anchorAt(100, 300), SIZE, VIEW, below), { side: 'bottom', x: 70, y: 325, ...SIZE });
  assert.deepEqual(placeBeside(anchorAt(100, 500), SIZE, VIEW, below), { side: 'top', x: 70, y: 295, ...SIZE });
  const after = { side: 'right', align: 0, gap: 0 };
  assert.deepEqual(placeBeside(anchorAt(300, 50), SIZE, VIEW, after), { side: 'left', x: 200, y: 50, ...SIZE });
});

test('a tall one is cut to the room beside its anchor, and one at a point is not', () => {
  const [tall, below] = [
    { width: 100, height: 500 },
    { side: 'bottom', align: 0, gap: 0 },
  ];
  assert.equal(placeBeside(anchorAt(50, 200), tall, VIEW, below).height, 380 - MARGIN);
  assert.equal(placeBeside({ x: 50, y: 200, width: 0, height: 0 }, tall, VIEW, below).height, 500);
});

test('it stays inside the viewport, wherever its anchor is and however large it is', () => {
  const [place, length] = [fc.integer({ min: -900, max: 900 }), fc.nat(900)];
  const anchor = fc.record({ x: place, y: place, width: length, height: length });
  const side = fc.constantFrom('top', 'bottom', 'left', 'right');
  const preference = fc.record({ side, align: fc.constantFrom(0, 0.5), gap: fc.nat(20) });
  const isInside = (box, size, preferred) => {
    const { x, y, width, height } = placeBeside(box, size, VIEW, preferred);
    return Math.min(x, y, VIEW.width - x - width, VIEW.height - y - height) >= MARGIN;
  };
  fc.assert(fc.property(anchor, fc.record({ width: length, height: length }), preference, isInside), { seed: 1 });
});
