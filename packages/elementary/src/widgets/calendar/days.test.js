import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addMonths, parseDay, textOfDay } from './days.ts';
import { firstWeekdayOf, formatDay } from './locale.ts';

test('only a day that exists, written as YYYY-MM-DD, is read', () => {
  for (const text of ['2024-02-29', '0001-01-01', '0099-12-31', '9999-12-31'])
    assert.equal(textOfDay(parseDay(text)), text);
  for (const text of [
    '2026-02-30',
    '2100-02-29',
    '2026-13-01',
    '2026-00-10',
    '0000-01-01',
    '2026-1-1',
    '9999-99-99',
    'soon',
    '',
  ]) {
    assert.equal(parseDay(text), undefined, text);
  }
});

test('another month keeps the day, or ends where that month does', () => {
  const later = (text, months) => textOfDay(addMonths(parseDay(text), months));
  assert.deepEqual(
    [later('2026-01-31', 1), later('2024-02-29', 12), later('2026-01-15', -1)],
    ['2026-02-28', '2025-02-28', '2025-12-15'],
  );
});

test('a week starts on the day that the region has', () => {
  assert.deepEqual(['en', 'en-GB', 'de', 'ar-EG', 'ja', 'tlh'].map(firstWeekdayOf), [0, 1, 1, 6, 0, 1]);
});

test('a cell has only the number, and a month is Gregorian in any language', () => {
  const day = parseDay('2026-03-14');
  assert.deepEqual(
    ['ja', 'de', 'fa'].map((language) => formatDay(day, 'day', language)),
    ['14', '14', '۱۴'],
  );
  assert.match(formatDay(day, 'year', 'th'), /2026/);
});
