// npm run bench [-- --rounds N] [--only SCENARIO,…] [--ours]. docs/performance.md describes the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { LIBRARIES, OURS, PLAIN } from './libraries.js';
import { startPages } from './pages.js';
import { COMPARED, OWN } from './scenarios.js';

const { values: options } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' }, ours: { type: 'boolean' } },
});
const known = Object.keys({ ...COMPARED, ...OWN });
const wanted = options.only?.split(',') ?? known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no scenario "${unknown}". There are: ${known.join(', ')}.`);

const names = options.ours ? [OURS] : Object.keys(LIBRARIES);
const peers = names.filter((name) => name !== OURS && name !== PLAIN);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const shown = (value) => value.toFixed(value >= 100 || Number.isInteger(value) ? 0 : value >= 10 ? 1 : 2);
const printTable = (head, rows) =>
  console.log(`\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);

/** Gives each figure's median for each library. The libraries take turns, so a slow spell costs them all alike. */
async function measure(pages, scenarios, libraries) {
  const samples = new Map();
  for (let round = 1; round <= Number(options.rounds); round++) {
    for (const [title, scenario] of Object.entries(scenarios).filter(([name]) => wanted.includes(name))) {
      console.error(`Round ${round} of ${options.rounds}: ${title}`);
      for (const name of libraries) {
        const figures = await pages.inPage(name, (step, page) => scenario(step, page, LIBRARIES[name]));
        for (const [figure, value] of Object.entries(figures)) {
          if (!samples.has(figure)) samples.set(figure, {});
          (samples.get(figure)[name] ??= []).push(value);
        }
      }
    }
  }
  return new Map([...samples].map(([figure, all]) => [figure, (name) => median(all[name])]));
}

const pages = await startPages(names);
try {
  const compared = await measure(pages, COMPARED, names);
  const own = await measure(pages, OWN, [OURS]);
  compared.set('gzipped size, kB', (name) => pages.gzippedOf(name) / 1000);
  console.log(`${pages.version}, ${cpus().length} cores of ${cpus()[0].model}, median of ${options.rounds}`);
  printTable(
    ['1,000 widgets', ...names, 'ours / best peer'],
    [...compared].map(([figure, of]) => [
      figure,
      ...names.map((name) => shown(of(name))),
      peers.length > 0 ? (of(OURS) / Math.min(...peers.map(of))).toFixed(2) : '',
    ]),
  );
  printTable(
    ['', OURS],
    [...own].map(([figure, of]) => [figure, shown(of(OURS))]),
  );
} finally {
  await pages.close();
}
