import assert from 'node:assert/strict';
import { unzipSync } from 'fflate';
import { readEdj } from '../src/formats/edj.ts';
import { readEdjz } from '../src/formats/edjz.ts';
import { editEet } from './support/eet.js';
import { editZip, fixture, readAll } from './support/files.js';
import { contentsOf, write } from './support/round-trip.js';

// Checksums stop most changes to a whole file, so there are also targets for what lies behind them.

const UNPACKED_EDJ = editEet(fixture('zlib.edj'), () => {});
const EDJZ = fixture('format-1.edjz');

const zipEntry = (name, ...entries) => ({
  name: `zip ${name}`,
  seeds: entries.map((entry) => new TextDecoder().decode(unzipSync(EDJZ)[entry])),
  run: (text) => readAll(readEdjz(editZip(EDJZ, { [entries[0]]: text }))),
});

const GROUP = zipEntry('group', 'groups/1.json', 'groups/2.json', 'groups/3.json');

/** Our own file must open, so a load error from it is a fault and no refusal. */
function readBack(bytes) {
  try {
    return readAll(readEdj(bytes));
  } catch (cause) {
    throw new Error(`What was written does not read back: ${cause.message}`, { cause });
  }
}

/** A damaged file may have fields that the format has no place for. The first writing drops those, and no more. */
function roundTrip(file) {
  const first = readBack(write(file).bytes);
  const outline = ({ groups }) =>
    [...groups].map(([name, { parts, programs }]) => [name, parts.length, programs.length]);
  assert.deepEqual(outline(contentsOf(first)), outline(contentsOf(file)));
  assert.deepEqual(contentsOf(readBack(write(first).bytes)), contentsOf(first));
}

export default [
  {
    name: 'EET file',
    seeds: [UNPACKED_EDJ, fixture('zlib.edj'), fixture('lz4-no-sources.edj'), fixture('left-out.edj')],
    run: (bytes) => readAll(readEdj(bytes)),
  },
  { name: 'EET round trip', seeds: [UNPACKED_EDJ], run: (bytes) => roundTrip(readAll(readEdj(bytes))) },
  { ...GROUP, name: 'group to EET', run: (text) => roundTrip(GROUP.run(text)) },
  { name: 'zip file', seeds: [EDJZ], run: (bytes) => readAll(readEdjz(bytes)) },
  zipEntry('manifest', 'manifest.json'),
  GROUP,
];
