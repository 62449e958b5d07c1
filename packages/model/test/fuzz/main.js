import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { inputOf } from './mutate.js';
import { describeFault, fuzz, TARGET_FILES } from './round.js';

const USAGE = `npm run fuzz -- [options]
  --target TEXT  only the targets whose names contain it
  --seconds N    how long to fuzz each target (60)
  --seed S       the same seed gives the same inputs (a random one)
  --input N      run only the input of this number, and save it to a file

A fault is an unexpected error, a hang, or an input that takes over 3 s of CPU time or 1 GiB of memory.
A package lists its targets in test/fuzz-targets.js. Each has a name, seeds (strings or bytes) and run(input), and may have
words to put into text, and isExpected(error), which by default takes an EdjeLoadError for a proper refusal.`;

const text = { type: 'string' };
const { values } = parseArgs({
  options: { target: text, seconds: text, seed: text, input: text, help: { type: 'boolean' } },
});
const { target: only, seconds = 60, seed = Math.floor(Math.random() * 1e6), input } = values;
if (values.help || !(seconds > 0) || !((input ?? 0) >= 0)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

async function saveInput(url, name) {
  const target = (await import(url)).default.find((one) => one.name === name);
  const path = join(mkdtempSync(join(tmpdir(), 'fuzz-')), 'input');
  writeFileSync(path, inputOf(target, seed, Number(input)));
  console.log(`The input is in ${path}`);
}

console.log(`Seed ${seed}`);
const length = input === undefined ? { seconds: Number(seconds) } : { first: Number(input), runs: 1 };
let found = false;
for (const url of TARGET_FILES) {
  for (const { name, ran, refused, faults } of await fuzz(url, { only, seed, ...length })) {
    found = true;
    console.log(`${name}: ${ran} inputs, ${refused} refused, ${faults.length} faults`);
    for (const fault of faults) console.log(describeFault(name, seed, fault));
    if (faults.length > 0) process.exitCode = 1;
    if (input !== undefined && ran > 0) await saveInput(url, name);
  }
}
if (!found) {
  console.error(`No target's name contains "${only}".`);
  process.exitCode = 2;
}
