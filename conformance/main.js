// `npm run conformance` compares the project with native EFL. It exits with 1 if they differ, and 2 if it cannot run.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BrowserPlayer, isBuilt } from './browser.js';
import { Comparison } from './comparison.js';
import { missingRequirements } from './efl.js';
import { chooseFont } from './fonts.js';
import { readOptions, USAGE } from './options.js';
import { WidgetComparison } from './widgets/comparison.js';
import { WidgetPlayer } from './widgets/player.js';
import { WrittenFilePlayer } from './writer.js';

function checkRequirements(options) {
  const missing = missingRequirements();
  if (missing.length > 0) {
    throw new Error(
      `The comparison needs native EFL and a C compiler, but these are missing: ${missing.join(', ')}.\n` +
        'On Debian: apt-get install --no-install-recommends gcc pkg-config libefl-all-dev libedje-bin',
    );
  }
  if (!options.native && !isBuilt()) throw new Error('There is no build to compare. Run "npm run build" first.');
}

async function compare(options) {
  const scratch = mkdtempSync(join(tmpdir(), 'edje-conformance-'));
  const [Player, Judge] = options.suites.includes('widgets')
    ? [WidgetPlayer, WidgetComparison]
    : [BrowserPlayer, Comparison];
  const browser = options.native || options.writer ? undefined : new Player(options);
  const player = options.writer && !options.native ? new WrittenFilePlayer(scratch) : browser;
  try {
    await browser?.start();
    const comparison = new Judge(options, scratch, player);
    for (const file of options.files) await comparison.addFile(file);
    return comparison.scores;
  } finally {
    await browser?.close();
    rmSync(scratch, { recursive: true });
  }
}

function printSummary(scores, options) {
  const summaries = scores.map(({ suite, matched, compared, unsteady }) => {
    const count = options.native ? compared : `${matched}/${compared}`;
    return `${suite} ${count}${unsteady > 0 ? ` (+${unsteady} unsteady)` : ''}`;
  });
  // With --native, the standard output is JSON alone.
  console[options.native ? 'error' : 'log'](summaries.join(', '));
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  if (options.help) {
    console.log(USAGE);
    return 0;
  }
  checkRequirements(options);
  chooseFont(options.font);
  const scores = await compare(options);
  printSummary(scores, options);
  if (scores.every(({ compared }) => compared === 0)) throw new Error('No group was compared.');
  return scores.every(({ matched, compared }) => matched * 100 >= compared * options.need) ? 0 : 1;
}

process.exitCode = await main().catch((error) => {
  console.error(`conformance: ${error.message}`);
  return 2;
});
