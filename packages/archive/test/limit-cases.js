import assert from 'node:assert/strict';
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import * as limits from '@elementary-dom/model';
import { readEdj } from '../src/formats/edj.ts';
import { readEdjz, writeEdjz } from '../src/formats/edjz.ts';
import { chunk, COMPRESSED, editEet, words } from './support/eet.js';
import { editZip, fixture, loadError } from './support/files.js';

const { MAX_ENTRY_BYTES, MAX_UNPACKED_BYTES, MAX_GROUPS, MAX_PARTS, MAX_PROGRAMS, MAX_STORED_ITEMS } = limits;
const MEGABYTE = 2 ** 20;
const LZ4 = COMPRESSED | (10 << 3);

const refused = (work, limit) =>
  assert.throws(work, loadError('RESOURCE_ALLOCATION_FAILED', new RegExp(`the limit is ${limit}\\b`)));
const times = (count, item) => new Array(count).fill(item);

const edj = (edit) => readEdj(editEet(fixture('zlib.edj'), edit));
const edjWith = (name, entry) => edj(({ entries }) => entries.set(name, entry));
const edjGroup = (fields) =>
  edj((eet) => eet.entries.set('edje/collections/0', { data: chunk(eet, 'Edje_Part_Collection', fields(eet)) })).groups
    .plain;
const array = (eet, name, count) => [chunk(eet, name, words('LE', count)), ...times(count, chunk(eet, name))];

const zip = (changes) => editZip(fixture('format-1.edjz'), changes);
const edjzGroup = (group) => readEdjz(zip({ 'groups/0.json': JSON.stringify(group) })).groups.plain;
const edjzHeader = (edit) => readEdjz(zip({ 'manifest.json': edit }));

/** Makes a zip's directory say that each of these entries is deflated, and unpacks to `size` bytes. */
function claim(bytes, size, ...entries) {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const entry of entries) {
    const record = file.lastIndexOf(entry) - 46;
    file.writeUInt16LE(8, record + 10);
    file.writeUInt32LE(size, record + 24);
  }
  return bytes;
}

/** A megabyte of deflate data that unpacks to a gigabyte. */
const BOMB = Buffer.concat(
  times(1024, deflateRawSync(Buffer.alloc(MEGABYTE), { finishFlush: constants.Z_FULL_FLUSH })),
);

export default {
  'an entry that unpacks to too much'() {
    refused(() => edjWith('edje/file', { data: BOMB, size: MAX_ENTRY_BYTES + 1, flags: COMPRESSED }), MAX_ENTRY_BYTES);
    refused(() => readEdjz(claim(zip({}), MAX_ENTRY_BYTES + 1, 'images/0.png')), MAX_ENTRY_BYTES);
  },
  'entries that together unpack to too much'() {
    const entries = [0, 1, 2, 3].map((number) => `groups/${number}.json`);
    refused(() => readEdjz(claim(zip({}), MAX_ENTRY_BYTES, ...entries)), MAX_UNPACKED_BYTES);

    const claimAll = (entry, name) =>
      name !== 'edje/file' && Object.assign(entry, { size: MAX_ENTRY_BYTES, flags: COMPRESSED });
    const file = edj((eet) => eet.entries.forEach(claimAll));
    for (const name of Object.keys(file.groups)) assert.throws(() => file.groups[name], loadError('CORRUPT_FILE'));
    refused(() => file.sources, MAX_UNPACKED_BYTES);
  },
  'a bomb that claims to be small'() {
    const damaged = loadError('CORRUPT_FILE');
    assert.throws(() => readEdjz(claim(zip({ 'manifest.json': BOMB }), 1000, 'manifest.json')), damaged);
    const zlib = Buffer.concat([Buffer.of(0x78, 0x9c), BOMB]);
    assert.throws(() => edjWith('edje/file', { data: zlib, size: 1000, flags: COMPRESSED }), damaged);
    const lz4 = Buffer.concat([Buffer.of(0x1f, 0, 1, 0), Buffer.alloc(4 * MEGABYTE, 255), Buffer.of(0)]);
    assert.throws(() => edjWith('edje/file', { data: lz4, size: 1000, flags: LZ4 }), damaged);
  },
  'too much JSON'() {
    const bytes = claim(zip({ 'groups/0.json': BOMB }), limits.MAX_JSON_BYTES + 1, 'groups/0.json');
    refused(() => readEdjz(bytes).groups.plain, limits.MAX_JSON_BYTES);
    refused(
      () => writeEdjz({ ...limits.emptyFile(), data: { a: 'a'.repeat(limits.MAX_JSON_BYTES) } }),
      limits.MAX_JSON_BYTES,
    );
  },
  'JSON that is nested a million deep'() {
    const deep = zip({ 'groups/0.json': `{"min":${'['.repeat(1e6)}${']'.repeat(1e6)}}` });
    assert.throws(() => readEdjz(deep).groups.plain, loadError('CORRUPT_FILE', /min must be/));
  },
  'too many entries'() {
    const bytes = Buffer.alloc(12 + (limits.MAX_ENTRIES + 1) * 24);
    words('BE', 0x1ee70f42, limits.MAX_ENTRIES + 1).copy(bytes);
    refused(() => readEdj(bytes), limits.MAX_ENTRIES);
  },
  'an image of too many pixels'() {
    const tooMany = new RegExp(`pixels.*the limit is ${limits.MAX_IMAGE_PIXELS}`);
    const lossless = Buffer.concat([words('LE', 0xac1dfeed, 8193, 8192, 1, 9, 0, 0, 0), deflateSync('')]);
    assert.match(edjWith('edje/images/0', { data: lossless }).images[0].missing, tooMany);
    const jpeg = Buffer.from('ffd8ffc0001108ffffffff'.padEnd(80, '0'), 'hex');
    assert.match(edjWith('edje/images/0', { data: jpeg }).images[0].missing, tooMany);
    refused(() => edjzHeader(({ images }) => (images[0].size = [8193, 8192])), limits.MAX_IMAGE_PIXELS);
  },
  'an image that is larger than its manifest says'() {
    const png = Buffer.concat([Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), words('BE', 30000, 30000)]);
    for (const type of ['image/png', 'image/webp', 'image/svg+xml']) {
      const retype = ({ images }) => (images[0].asset.type = type);
      const [{ asset, missing }] = readEdjz(zip({ 'images/0.png': png, 'manifest.json': retype })).images;
      assert.equal(asset, undefined);
      assert.match(missing, /pixels in the image: 900000000/);
    }
  },
  'too many groups'() {
    const groups = Object.fromEntries(times(MAX_GROUPS + 1, 'groups/0.json').entries());
    refused(() => edjzHeader((manifest) => (manifest.groups = groups)), MAX_GROUPS);
    const header = (eet) =>
      chunk(
        eet,
        'Edje_File',
        chunk(eet, 'version', words('LE', 3)),
        times(2 * MAX_GROUPS + 2, chunk(eet, 'collection')),
      );
    refused(() => edj((eet) => eet.entries.set('edje/file', { data: header(eet) })), MAX_GROUPS);
  },
  'too many parts'() {
    assert.equal(edjzGroup({ parts: times(MAX_PARTS, {}) }).parts.length, MAX_PARTS);
    refused(() => edjzGroup({ parts: times(MAX_PARTS + 1, {}) }), MAX_PARTS);
    refused(() => edjzGroup({ parts: [{ items: [{ spread: [2 ** 31, 2 ** 31] }] }] }), MAX_PARTS);
    refused(() => edjGroup((eet) => array(eet, 'parts', MAX_PARTS + 1)), MAX_PARTS);
  },
  'too many programs'() {
    refused(() => edjzGroup({ programs: times(MAX_PROGRAMS + 1, {}) }), MAX_PROGRAMS);
    refused(() => edjGroup((eet) => array(eet, 'programs.nocmp', MAX_PROGRAMS + 1)), MAX_PROGRAMS);
  },
  'too many stored items'() {
    const part = { descriptions: times(MAX_STORED_ITEMS / 2, {}) };
    refused(() => edjzGroup({ parts: [part, part] }), MAX_STORED_ITEMS);
    refused(() => edjGroup((eet) => array(eet, 'limits.vertical', MAX_STORED_ITEMS)), MAX_STORED_ITEMS);
  },
  'parts nested too deep'() {
    const nested = (depth) => ({ parts: [...times(depth, { nestedChildren: 1 }), {}] });
    assert.ok(edjzGroup(nested(limits.MAX_NESTING)));
    refused(() => edjzGroup(nested(limits.MAX_NESTING + 1)), limits.MAX_NESTING);
  },
  'a number that is too large'() {
    assert.throws(() => edjzGroup({ min: [0, limits.MAX_NUMBER + 1] }), loadError('CORRUPT_FILE', /min.1 must be/));
  },
  'a CSS value that is too long'() {
    const css = { 'box-shadow': 'a'.repeat(limits.MAX_CSS_LENGTH + 1) };
    assert.throws(() => edjzGroup({ parts: [{ descriptions: [{ css }] }] }), loadError('CORRUPT_FILE', /longer than/));
  },
};
