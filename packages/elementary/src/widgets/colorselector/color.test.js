import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hexOf, hslOf, parseHex } from './color.ts';

test('a colour comes back from the bars as it went in', () => {
  // The step is a prime, so that each channel takes all of its values.
  for (let number = 0; number <= 0xffffff; number += 997) {
    const color = `#${number.toString(16).padStart(6, '0')}`;
    assert.equal(hexOf(hslOf(color)), color);
  }
});

test('the bars mean what they mean in CSS', () => {
  assert.deepEqual(hslOf('#336699').map(Math.round), [210, 50, 40]);
  assert.deepEqual(
    [hexOf([360, 100, 50]), hexOf([120, 100, 25]), hexOf([7, 7, 100])],
    ['#ff0000', '#008000', '#ffffff'],
  );
});

test('only three or six hex digits are a colour', () => {
  assert.deepEqual([' #ABC ', '#A1b2C3'].map(parseHex), ['#aabbcc', '#a1b2c3']);
  for (const text of ['red', '#12', '#1234', '#12345g', '123456', '']) assert.equal(parseHex(text), undefined, text);
});
