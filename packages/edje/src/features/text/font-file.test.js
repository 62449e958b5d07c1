import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { watchWarnings } from '../../../test/support/themes.js';
import { loadExtents } from './font-file.ts';

function table(length, fields) {
  const bytes = Buffer.alloc(length);
  for (const [at, value] of Object.entries(fields)) bytes.writeInt16BE(value, Number(at));
  return bytes;
}

/** These are the numbers of DejaVu Sans. At size 10, EFL gives it an ascent of 10 and a descent of 3, and a TEXT 18 pixels. */
const head = table(54, { 18: 2048, 38: -948, 42: 2524 });
const hhea = table(36, { 4: 1901, 6: -483 });
const os2 = (fsSelection) => table(96, { 62: fsSelection, 68: 1556, 70: -492 });
const SIZE_10 = (10 * 75) / 72;
const EXPECTED = { ascent: 10, descent: 3, maxAscent: 13, maxDescent: 5 };

const words = (...values) => Buffer.concat(values.map((value) => table(4, { 0: value >> 16, 2: value & 0x7fff })));

/** Lays tables out as a font file. `start` is where that file begins within a collection. */
function fontFile(tables, { isWoff = false, start = 0 } = {}) {
  const count = Object.keys(tables).length;
  const header = isWoff ? table(44, { 12: count }).fill('wOFF', 0, 4) : table(12, { 0: 1, 4: count });
  const stored = Object.values(tables).map((bytes) => (isWoff ? deflateSync(bytes) : bytes));
  let at = start + header.length + count * (isWoff ? 20 : 16);
  const entries = Object.entries(tables).map(([tag, { length }], index) => {
    const fields = isWoff ? words(at, stored[index].length, length, 0) : words(0, at, length);
    at += stored[index].length;
    return Buffer.concat([Buffer.from(tag), fields]);
  });
  return Buffer.concat([header, ...entries, ...stored]);
}

const extentsOf = async (bytes, file = 'own.ttf') => (await loadExtents({ file, asset: { bytes } }))?.(SIZE_10);

test("a font's extents are read from a plain file, a WOFF file and a collection", async () => {
  const tables = { 'OS/2': os2(64), head, hhea };
  const collection = Buffer.concat([Buffer.from('ttcf'), words(0x10000, 1, 16), fontFile(tables, { start: 16 })]);
  for (const bytes of [fontFile(tables), fontFile(tables, { isWoff: true }), collection]) {
    assert.deepEqual(await extentsOf(bytes), EXPECTED);
  }
});

test('the typographic metrics count where the font prefers them, or has no others', async () => {
  for (const tables of [
    { 'OS/2': os2(128), head, hhea },
    { 'OS/2': os2(64), head, hhea: table(36, {}) },
  ]) {
    assert.deepEqual(await extentsOf(fontFile(tables)), { ...EXPECTED, ascent: 8 });
  }
});

test('a font whose extents cannot be read is named in a warning', async (t) => {
  const warnings = watchWarnings(t);
  assert.equal(await extentsOf(Buffer.from('wOF2'), 'packed.woff2'), undefined);
  assert.equal(await extentsOf(fontFile({ head })), undefined);
  assert.equal(await extentsOf(fontFile({ head, hhea }).subarray(0, 50), 'short.ttf'), undefined);
  assert.match(warnings.join('\n'), /"packed.woff2".*WOFF2.*\n.*"own.ttf".*"hhea".*\n.*"short.ttf"/);
});
