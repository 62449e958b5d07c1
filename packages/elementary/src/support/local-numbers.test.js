import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatNumber } from './format-number.ts';
import { readNumber } from './local-numbers.ts';

const READINGS = {
  en: { '1,000': 1000, '1.000': 1, '-1,234,567.5': -1234567.5, '.5': 0.5, '1e3': 1000, ' 12 ': 12, '１２': 12, '1,5': 'ambiguous', '0,500': 'ambiguous', '1.2.3': 'ambiguous', '1x': undefined, '-': undefined, '1e999': undefined },
  de: { '1,000': 1, '1.000': 1000, '1.234,5': 1234.5, '1 000': 1000, '1.5': 'ambiguous', '1,234.5': 'ambiguous' },
  fr: { '1 234,5': 1234.5, '1.5': 1.5, '0.125': 0.125, '1.000': 'ambiguous' },
  'de-CH': { "1'234.5": 1234.5 },
  'en-IN': { '12,34,567': 1234567 },
  'ar-EG': { '١٢٫٥': 12.5, '12.5': 12.5 },
  sv: { '−3,5': -3.5 },
}; // prettier-ignore

for (const [language, readings] of Object.entries(READINGS)) {
  test(`numbers are read in ${language}`, () => {
    for (const [text, expected] of Object.entries(readings)) assert.equal(readNumber(text, language), expected, text);
  });

  test(`what is shown in ${language} reads back as the same number`, () => {
    for (const value of [0, -7, 0.125, 1.001, 1000, -1234567.25]) {
      for (const format of ['', "%'.3f"])
        assert.equal(readNumber(formatNumber(format, value, language), language), value);
    }
  });
}

test('a format writes its number in the language, and leaves its other text alone', () => {
  const formats = ['', 'ca. %.2f kg', "%'d", '%08.1f', '%x'];
  assert.deepEqual(
    formats.map((format) => formatNumber(format, 1234.5, 'de')),
    ['1234,5', 'ca. 1234,50 kg', '1.234', '001234,5', '4d2'],
  );
});
