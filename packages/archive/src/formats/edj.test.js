import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { readEdj } from './edj.ts';
import { pixelsOf } from '../../test/fixtures/art.js';
import { ALIAS, COMPRESSED, editEet, ENCRYPTED, setHeaderField } from '../../test/support/eet.js';
import { fixture, loadError, readAll } from '../../test/support/files.js';

const ZLIB = fixture('zlib.edj');
const file = readEdj(ZLIB);
const edited = (edit) => readEdj(editEet(ZLIB, edit));
const withField = (name, value) => edited((eet) => setHeaderField(eet, name, value));
const textOf = (bytes) => Buffer.from(bytes).toString('latin1');
const pixels = (image) => [...PNG.sync.read(Buffer.from(image.asset.bytes)).data];

test('groups hold what their source says', () => {
  const { script, ...programs } = file.groups.programs;
  assert.deepEqual({ ...file.groups, programs }, JSON.parse(Buffer.from(fixture('everything-groups.json'))));
  assert.equal(Buffer.from(script, 'base64').readUInt16LE(4), 0xf1e0, "AMX's mark");
  assert.deepEqual(file.groupAliases, { 'plain/again': 'plain' });
});

test('the header holds data, classes, styles and translations', () => {
  assert.equal(file.baseScale, 1.5);
  assert.deepEqual(file.data, { author: 'Zoë', ['__proto__']: 'ordinary' });
  assert.deepEqual(file.styles.prose.tags.flat(), ['DEFAULT', 'font=Sans font_size=10', 'em', '+ color=#f00']);
  assert.deepEqual(file.colorClasses, { ink: { color: [1, 2, 3, 4], color2: [5, 6, 7, 8], color3: [9, 10, 11, 12] } });
  assert.deepEqual(file.colorParents, { 'ink/pale': 'ink' });
  assert.deepEqual(file.textClasses, { title: { font: 'Serif', size: 14 } });
  assert.deepEqual(file.sizeClasses, { thumb: { min: [1, 2], max: [3, 4] } });
  assert.deepEqual(readAll(file.translations), [{ locale: 'de', domain: 'words', messages: { Size: 'Größe' } }]);
});

test('fonts, sounds and sources come out as they went in', () => {
  const [[font], [sample]] = [file.fonts, file.samples];
  assert.deepEqual([font.name, font.file, font.asset.type], ['Blank', 'blank.otf', 'font/otf']);
  assert.equal(textOf(font.asset.bytes), 'OTTO with no glyphs');
  assert.deepEqual([sample.name, sample.file, sample.asset.type], ['click', 'click.wav', 'audio/wav']);
  assert.ok(textOf(sample.asset.bytes).endsWith('\x80\xff\x80\0'));
  assert.deepEqual(file.tones, { a: 440 });
  const source = (name) => ({ name, text: Buffer.from(fixture(`source/${name}`)).toString() });
  assert.deepEqual(file.sources, [source('everything.edc'), source('shared.h')]);
});

test('lossless images become PNGs with straight alpha', () => {
  for (const compressImages of [false, true]) {
    const [raw, packed] = readEdj(ZLIB, { compressImages }).images;
    assert.deepEqual(pixels(packed), pixelsOf('packed.png'));
    // Premultiplying rounds, and loses the colour of a clear pixel.
    const wanted = pixelsOf('raw.png').map((value, at, all) => (all[at | 3] === 0 ? 0 : value));
    pixels(raw).forEach((value, at) => assert.ok(Math.abs(value - wanted[at]) <= 2, `byte ${at} is ${value}`));
  }
});

test('JPEG images pass through, with their alpha apart', () => {
  const [, , photo, veil] = file.images;
  assert.deepEqual([photo.size, photo.alpha, veil.size], [[32, 16], undefined, [16, 32]]);
  for (const { type, bytes } of [photo.asset, veil.asset, veil.alpha]) {
    assert.equal(type, 'image/jpeg');
    assert.match(textOf(bytes), /^\xff\xd8.*\xff\xd9$/s);
  }
});

test('an image set lists its pictures, each up to its own size', () => {
  const entries = [
    { image: 0, min: [0, 0], max: [3, 2], border: [0, 0, 0, 0], borderScaleBy: 0 },
    { image: 1, min: [5, 5], max: [40, 30], border: [1, 2, 3, 4], borderScaleBy: 0 },
  ];
  assert.deepEqual(file.imageSets, [{ name: 'sizes', entries }]);
});

test('LZ4 with no sources gives the same theme', () => {
  assert.deepEqual(readAll(readEdj(fixture('lz4-no-sources.edj'))), { ...readAll(file), sources: [] });
});

test('what is left out is named, and the rest loads', () => {
  const { groups, images } = readEdj(fixture('left-out.edj'));
  assert.deepEqual(groups.lua.unsupported, ['Lua scripts']);
  assert.deepEqual(groups.drawing.unsupported, ['native vector data', 'Evas filters']);
  assert.equal(groups.drawing.parts.length, 3);
  assert.deepEqual(readAll(images), [{ name: 'photo.png', size: [32, 16], missing: 'ETC images are not supported' }]);
  assert.equal(file.images[4].missing, 'it is a file outside the theme');
});

test('an alias entry leads to the data of another', () => {
  const alias = (target) => ({ data: Buffer.from(`${target}\0`), flags: ALIAS });
  const { images, groups } = edited(({ entries }) => {
    entries.set('edje/images/0', alias('between')).set('between', alias('edje/images/1'));
    entries.set('edje/collections/0', alias('edje/collections/0'));
  });
  assert.deepEqual(pixels(images[0]), pixelsOf('packed.png'));
  assert.throws(() => groups.plain, loadError('CORRUPT_FILE', /leads to no data/));
});

test("each minor version keeps its own release's rules", () => {
  for (let minor = 0; minor <= 6; minor++) {
    const { parts, broadcastSignal = true } = withField('minor', minor).groups.parts;
    assert.equal(broadcastSignal, minor >= 2);
    assert.equal(parts[1].descriptions[0].text.ellipsis, minor < 6 ? -1 : 0.5);
    assert.deepEqual(parts[2].descriptions[0].text.align, minor < 2 ? [0, 0] : [1, 1]);
  }
});

test('other major versions are incompatible', () => {
  assert.throws(() => withField('version', 2), loadError('INCOMPATIBLE_FILE', /Edje 2/));
  assert.throws(() => withField('version', 4), loadError('INCOMPATIBLE_FILE', /Edje 4/));
  assert.throws(() => readEdj(Uint8Array.of(0x1e, 0xe7, 0xff, 0)), loadError('INCOMPATIBLE_FILE'));
});

test('a converted file, which has the old header beside the new one, opens', () => {
  const addOldHeader = ({ entries }) => entries.set('edje_file', entries.get('edje/file'));
  assert.deepEqual(Object.keys(edited(addOldHeader).groups), Object.keys(edited(() => {}).groups));
  assert.throws(() => edited((eet) => addOldHeader(eet).delete('edje/file')), loadError('INCOMPATIBLE_FILE', /older/));
});

test('nothing is decoded until it is used, so damage elsewhere does not show', () => {
  const { groups, images } = edited(({ entries }) => {
    for (const [name, { data }] of entries) if (!/^edje\/(file|collections\/0)$/.test(name)) data.fill(7);
  });
  assert.equal(groups.plain.parts[0].name, 'only');
  assert.throws(() => groups.layout, loadError('CORRUPT_FILE', /the group "layout"/));
  assert.match(images[1].missing, /^Corrupt File/);
});

test('a file that is cut off anywhere is corrupt', () => {
  for (const whole of [ZLIB, fixture('lz4-no-sources.edj')]) {
    for (let length = whole.length - 1; length >= 4; length -= length < 50 ? 1 : 199) {
      assert.throws(() => readEdj(whole.subarray(0, length)), loadError('CORRUPT_FILE'), `${length} bytes`);
    }
  }
});

test('a changed byte in compressed data is caught', () => {
  const damage = ({ entries }) => {
    const { data } = entries.get('edje/file');
    // Level 0 leaves only the checksum to notice.
    const packed = deflateSync(data, { level: 0 });
    packed[100] ^= 1;
    entries.set('edje/file', { data: packed, size: data.length, flags: COMPRESSED });
  };
  assert.throws(() => edited(damage), loadError('CORRUPT_FILE', /checksum.*edje\/file/));
});

test('an EET file that is no theme, or is encrypted, says so', () => {
  assert.throws(() => edited(({ entries }) => entries.delete('edje/file')), loadError('CORRUPT_FILE', /not a theme/));
  const encrypt = ({ entries }) => (entries.get('edje/file').flags = ENCRYPTED);
  assert.throws(() => edited(encrypt), loadError('PERMISSION_DENIED', /encrypted/));
});
