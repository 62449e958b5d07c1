import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { completeGroup, emptyFile } from '@elementary-dom/model';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { readEdj } from './edj.ts';
import { readEdjz, writeEdjz } from './edjz.ts';
import { editZip, fixture, loadError, readAll } from '../../test/support/files.js';
import { anyTheme } from '../../test/support/themes.js';

/** Written once, from source/everything.edc. Never make it again: it stands for the files that users keep. */
const FORMAT_1 = fixture('format-1.edjz');
const edited = (changes) => readEdjz(editZip(FORMAT_1, changes));
const withManifest = (edit) => edited({ 'manifest.json': edit });

const whole = (file) => ({
  ...readAll(file),
  groups: Object.entries(file.groups).map(([name, group]) => [name, readAll(completeGroup(group))]),
});

test('any theme comes back as it was, and packs to the same bytes again', () => {
  const roundTrip = (theme) => {
    const bytes = writeEdjz(theme);
    assert.deepEqual(whole(readEdjz(bytes)), whole(theme));
    assert.deepEqual(writeEdjz(readEdjz(bytes)), bytes);
    for (const entry of Object.keys(unzipSync(bytes))) assert.match(entry, /^([a-z]+\/\d+(-alpha)?|manifest)\.\w+$/);
  };
  fc.assert(fc.property(anyTheme, roundTrip), { seed: 1, numRuns: 60 });
});

test('a file of format 1 opens whole', () => {
  const [stored, native] = [readEdjz(FORMAT_1), readEdj(fixture('zlib.edj'))];
  assert.deepEqual({ ...whole(stored), features: [] }, { ...whole(native), features: [] });
});

test("format 1's defaults have not changed", () => {
  const empty = { parts: [{ items: [{}], descriptions: [{}] }], programs: [{}] };
  const { plain } = edited({ 'groups/0.json': JSON.stringify(empty) }).groups;
  const defaults = JSON.parse(Buffer.from(fixture('format-1-defaults.json')));
  // The model may gain fields.
  const known = (value, old) =>
    typeof old === 'object' && old !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.keys(old).map((key) => [key, known(value[key], old[key])]))
      : (value?.map?.((item, at) => known(item, old[at])) ?? value);
  assert.deepEqual(known(completeGroup(plain), defaults), defaults);
});

test('docs/edjz.md names each field of the manifest, and its example is a group', () => {
  const page = readFileSync(new URL('../../../../docs/edjz.md', import.meta.url), 'utf8');
  const manifest = JSON.parse(Buffer.from(unzipSync(writeEdjz(emptyFile()))['manifest.json']));
  for (const field of Object.keys(manifest)) assert.match(page, new RegExp(`^\\|[^|]*\`${field}\``, 'm'));
  const [, example] = /```json(.*?)```/s.exec(page);
  assert.deepEqual(edited({ 'groups/0.json': example }).groups.plain, JSON.parse(example));
});

test('a newer format is incompatible, whatever else has changed', () => {
  const newer = { 'manifest.json': '{ "format": "edjz", "version": 2, "groups": 5 }' };
  assert.throws(() => edited(newer), loadError('INCOMPATIBLE_FILE', /version 2.*update/));
});

test('a file that another zip tool packed again opens', () => {
  const repacked = zipSync({ groups: {}, ...unzipSync(FORMAT_1), 'notes.txt': new Uint8Array(3) }, { level: 9 });
  assert.deepEqual(whole(readEdjz(repacked)), whole(readEdjz(FORMAT_1)));
});

const renamed = (rename) =>
  Object.fromEntries(Object.entries(unzipSync(FORMAT_1)).map(([name, bytes]) => [rename(name), bytes]));

for (const [how, rename] of Object.entries({
  'with its top folder': (name) => `my theme/${name}`,
  'with two folders above it': (name) => `home/thème/${name}`,
  'with backslashes': (name) => name.replaceAll('/', '\\'),
  'with its top folder and backslashes': (name) => `theme/${name}`.replaceAll('/', '\\'),
  'from the current folder': (name) => `./${name}`,
})) {
  test(`a file that was zipped again ${how} opens`, () => {
    const zip = zipSync({ ...renamed(rename), '__MACOSX/theme/._manifest.json': new Uint8Array(9) });
    assert.deepEqual(whole(readEdjz(zip)), whole(readEdjz(FORMAT_1)));
  });
}

test('a zip of two themes is refused, with both their names', () => {
  const zip = zipSync({ ...renamed((name) => `day/${name}`), ...renamed((name) => `night/${name}`) });
  assert.throws(() => readEdjz(zip), loadError('UNKNOWN_FORMAT', /"day\/" and "night\/"/));
});

test('a zip of something else is of unknown format', () => {
  assert.throws(() => readEdjz(zipSync({ 'a.txt': new Uint8Array(1) })), loadError('UNKNOWN_FORMAT', /manifest/));
});

test('a group is parsed only when it is used', () => {
  const { groups } = edited({ 'groups/1.json': '{' });
  assert.equal(groups.plain.parts[0].name, 'only');
  assert.throws(() => groups.layout, loadError('CORRUPT_FILE', /not JSON.*the group "layout"/));
});

test('a cut-off or changed file is corrupt', () => {
  for (let length = FORMAT_1.length - 1; length >= 2; length -= 97) {
    assert.throws(() => readEdjz(FORMAT_1.subarray(0, length)), loadError('CORRUPT_FILE'));
  }
  const stored = editZip(FORMAT_1, {});
  stored[Buffer.from(stored).indexOf('"only"') + 1] ^= 1;
  assert.throws(() => readEdjz(stored).groups.plain, loadError('CORRUPT_FILE', /checksum/));
  assert.throws(
    () => withManifest(({ groups }) => (groups.lost = 'none')),
    loadError('CORRUPT_FILE', /"none" is missing/),
  );
});

const described = (description) => ({ parts: [{ descriptions: [description] }] });
const css = (value) => described({ css: { 'box-shadow': value } });

test('a wrong value is named, on reading and on writing', () => {
  const cases = [
    [{ parts: [{ clipTo: 1 }] }, /parts.0.clipTo must point at one of the 1 parts/],
    [{ parts: [{ type: 'IFRAME' }] }, /parts.0.type must be one of/],
    [{ parts: [{ nestedChildren: 1 }] }, /more children than there are parts/],
    [{ programs: [{ after: [1] }] }, /programs.0.after.0 must point/],
    [{ programs: [{ action: 'STATE_SET' }] }, /args must be a list of 2/],
    [{ script: '<b>' }, /script must be base64/],
    [described({ align: [0, '1'] }), /align.1 must be a number/],
    [described({ color: [0, 0, 0, 256] }), /color.3 must be a number from 0 to 255/],
    [described({ image: { normal: { id: 99 } } }), /id must point at one of the \d images/],
    [css('0 0 URL(a.png)'), /url\(\) is not allowed/],
    [css('0 0 \\75rl(a.png)'), /is not allowed/],
    [css('none; position: fixed'), /";" is not allowed/],
    [css('var(--page-image)'), /--edje-/],
  ];
  for (const [group, message] of cases) {
    const error = loadError('CORRUPT_FILE', message);
    assert.throws(() => edited({ 'groups/0.json': JSON.stringify(group) }).groups.plain, error);
    assert.throws(() => writeEdjz({ ...emptyFile(), groups: { group } }), error);
  }
});

test('an asset can be neither a URL nor a page', () => {
  const { images } = withManifest((manifest) => (manifest.images[0].asset.url = 'elsewhere.png'));
  assert.deepEqual(Object.keys(images[0].asset), ['type', 'bytes']);
  for (const type of ['text/html', 'image/xml', 'image/png;x=y', 'image/a+xml']) {
    const edit = (manifest) => (manifest.images[0].asset.type = type);
    assert.throws(() => withManifest(edit), loadError('CORRUPT_FILE', /media type/));
  }
});

test('an SVG that carries an image of too many pixels is left out', () => {
  const png = btoa('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\x01\0\0\0\x01\0\0');
  const bytes = new TextEncoder().encode(`<svg><image href="data:image/png;base64,${png}"/></svg>`);
  const images = [{ name: 'a.svg', size: [1, 1], asset: { type: 'image/svg+xml', bytes } }];
  const [{ asset, missing }] = readEdjz(writeEdjz({ ...emptyFile(), images })).images;
  assert.equal(asset, undefined);
  assert.match(missing, /pixels in the images inside an SVG/);
});
