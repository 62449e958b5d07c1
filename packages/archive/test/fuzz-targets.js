import { unzipSync } from 'fflate';
import { readEdj } from '../src/edj.ts';
import { readEdjz } from '../src/edjz.ts';
import { editEet } from './support/eet.js';
import { editZip, fixture, readAll } from './support/files.js';

// Checksums stop most changes to a whole file, so there are also targets for what lies behind them.

const UNPACKED_EDJ = editEet(fixture('zlib.edj'), () => {});
const EDJZ = fixture('format-1.edjz');

const zipEntry = (name, ...entries) => ({
  name: `zip ${name}`,
  seeds: entries.map((entry) => new TextDecoder().decode(unzipSync(EDJZ)[entry])),
  run: (text) => readAll(readEdjz(editZip(EDJZ, { [entries[0]]: text }))),
});

export default [
  {
    name: 'EET file',
    seeds: [UNPACKED_EDJ, fixture('zlib.edj'), fixture('lz4-no-sources.edj'), fixture('left-out.edj')],
    run: (bytes) => readAll(readEdj(bytes)),
  },
  { name: 'zip file', seeds: [EDJZ], run: (bytes) => readAll(readEdjz(bytes)) },
  zipEntry('manifest', 'manifest.json'),
  zipEntry('group', 'groups/1.json', 'groups/2.json', 'groups/3.json'),
];
