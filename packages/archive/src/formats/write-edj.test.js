import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { emptyFile } from '@elementary-dom/model';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { pixelsOf } from '../../test/fixtures/art.js';
import { takeApart } from '../../test/support/eet.js';
import { fixture, loadError } from '../../test/support/files.js';
import { contentsOf, write } from '../../test/support/round-trip.js';
import { readEdj } from './edj.ts';

const NATIVE = fixture('zlib.edj');
const written = write(readEdj(NATIVE));
const themeOf = (group, rest) => ({ ...emptyFile(), groups: { g: group }, ...rest });
const again = (file) => readEdj(write(file).bytes);

/** Each field that a file's structures have, as the path to it with the type byte of each chunk on the way. */
function fieldsOf(bytes) {
  const { entries, strings } = takeApart(bytes);
  const fields = new Set();
  function walk(data, path) {
    if (data.toString('latin1', 0, 3) !== 'CHK') return fields.add(path);
    for (let at = 0, end; at < data.length; at = end) {
      end = at + 8 + data.readUInt32LE(at + 4);
      walk(data.subarray(at + 12, end), `${path}/${strings[data.readUInt32LE(at + 8)]}:${data[at + 3]}`);
    }
  }
  for (const [name, { data }] of entries) walk(data, name.replace(/\d+/g, 'N'));
  return fields;
}

/** The hash that the file stores for each of its strings. */
function hashesOf(bytes) {
  const file = Buffer.from(bytes);
  const start = 12 + file.readUInt32BE(4) * 24;
  return new Map(takeApart(bytes).strings.map((text, index) => [text, file.readUInt32BE(start + index * 20)]));
}

test('a theme reads back as it was, and the same theme gives the same bytes', () => {
  assert.deepEqual(contentsOf(readEdj(written.bytes)), contentsOf(readEdj(NATIVE)));
  assert.deepEqual(written.warnings, []);
  assert.deepEqual(write(readEdj(NATIVE)).bytes, written.bytes);
});

test('each field has the name, the class and the type that edje_cc gives it', () => {
  const native = fieldsOf(NATIVE);
  // The fixture names no module for its EXTERNAL part, and edje_cc 1.26 leaves its map of fonts empty.
  const ours = [...fieldsOf(written.bytes)].filter((field) => !/external_dir|fontmap/.test(field));
  assert.ok(ours.length > 500);
  assert.deepEqual(
    ours.filter((field) => !native.has(field)),
    [],
  );
});

test('strings have the hashes that EFL finds fields by', () => {
  const native = hashesOf(NATIVE);
  const shared = [...hashesOf(written.bytes)].filter(([text]) => native.has(text));
  assert.ok(shared.length > 300);
  for (const [text, hash] of shared) assert.equal(hash, native.get(text), text);
});

test('a PNG becomes the pixels that edje_cc stores, and a JPEG stays as it is', () => {
  const { images } = readEdj(NATIVE);
  const id = images.findIndex(({ name }) => name === 'packed.png');
  const [width, height] = images[id].size;
  const bytes = PNG.sync.write({ width, height, data: Buffer.from(pixelsOf('packed.png')) });
  const sources = images.with(id, { name: 'packed.png', size: [width, height], asset: { type: 'image/png', bytes } });
  const [ours, native] = [write(themeOf({}, { images: sources })).bytes, NATIVE].map((file) => takeApart(file).entries);
  const stored = (entries, index) => entries.get(`edje/images/${index}`).data;
  assert.deepEqual(stored(ours, id).subarray(0, 16), stored(native, id).subarray(0, 16));
  assert.deepEqual(inflateSync(stored(ours, id).subarray(32)), inflateSync(stored(native, id).subarray(32)));

  const lossy = [...images.keys()].filter((index) => images[index].asset?.type === 'image/jpeg');
  assert.equal(lossy.length, 2);
  for (const index of lossy) assert.deepEqual(stored(ours, index), stored(native, index));
});

test('any fraction and any text come back exactly', () => {
  const fraction = fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((value) => value + 0);
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  const comesBack = (value, key, message) => {
    const translations = [{ locale: 'de', domain: 'd', messages: { [key]: message, [message]: key } }];
    const group = { data: { [key]: message }, parts: [{ name: key, descriptions: [{ align: [value, 2] }] }] };
    const file = again(themeOf(group, { translations }));
    assert.deepEqual([file.groups.g, file.translations[0].messages], [group, translations[0].messages]);
  };
  fc.assert(fc.property(fraction, text, text, comesBack), { seed: 1, numRuns: 60 });
});

test('what an .edj cannot hold is named', () => {
  const asset = (type) => ({ type, bytes: Uint8Array.of(1) });
  const group = {
    parts: [
      { name: 'a', descriptions: [{ css: { 'border-radius': '4px' }, image: { normal: { id: 0 } } }] },
      { name: 'b', type: 'VECTOR' },
    ],
    programs: [{ action: 'RUN_PLUGIN', args: ['p'] }],
  };
  const images = [{ name: 'logo.svg', size: [1, 1], asset: asset('image/svg+xml') }];
  const fonts = [{ name: 'F', file: 'f.woff2', asset: asset('font/woff2') }];
  const { bytes, warnings } = write(themeOf(group, { images, fonts }));
  const expected = [/^"css".*in "g"/, /^VECTOR/, /^RUN_PLUGIN/, /"f.woff2" is a WOFF2/, /"logo.svg" is left out: SVG/];
  assert.equal(warnings.length, expected.length);
  expected.forEach((pattern, at) => assert.match(warnings[at], pattern));
  const file = readEdj(bytes);
  assert.deepEqual(file.groups.g.parts[0].descriptions, [{ image: { normal: { id: 0 } } }]);
  assert.match(file.images[0].missing, /outside the theme/);
});

test('a number that does not fit its field is an error that names the group', () => {
  const file = themeOf({ parts: [{ type: 'TABLE', items: [{ span: [70000, 1] }] }] });
  assert.throws(() => write(file), loadError('GENERIC', /"colspan" is 70000.* to 65535 .*the group "g"/));
});

test('the module of an EXTERNAL type is listed for EFL to load', () => {
  const { strings } = takeApart(write(themeOf({ parts: [{ type: 'EXTERNAL', source: 'elm/button' }] })).bytes);
  assert.equal(strings[strings.indexOf('Edje_External_Directory_Entry') + 1], 'elm');
});
