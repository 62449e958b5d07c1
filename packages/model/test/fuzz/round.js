import { existsSync, readdirSync } from 'node:fs';
import { watch } from '../support/watch.js';

const PACKAGES = new URL('../../../', import.meta.url);

/** Each package's test/fuzz-targets.js. docs/limits.md gives their format. */
export const TARGET_FILES = readdirSync(PACKAGES)
  .map((name) => new URL(`${name}/test/fuzz-targets.js`, PACKAGES))
  .filter((url) => existsSync(url));

/** Faults that start alike and are thrown from the same line count as one. */
const kindOf = (problem) => problem.replace(/\d+/g, '').slice(0, 24) + /\n\s+at (?!.*node:).*/.exec(problem)?.[0];

/**
 * Fuzzes each target of one file for `runs` inputs, or for `seconds`.
 * Gives for each its `name`, how many inputs it `ran` and `refused`, and its `faults` as `{ number, problem }`.
 */
export async function fuzz(url, options) {
  const job = { url: String(url), first: 0, caps: { seconds: 3, megabytes: 1024 }, ...options };
  const results = new Map();
  let last = { name: job.url };
  const record = ({ name, number, problem, refused }) => {
    if (!results.has(name)) results.set(name, { name, ran: 0, refused: 0, faults: [] });
    const result = results.get(name);
    if (number !== undefined) result.ran = number + 1 - job.first;
    if (refused) result.refused++;
    if (problem && !result.faults.some((fault) => kindOf(fault.problem) === kindOf(problem))) {
      result.faults.push({ number, problem });
    }
    last = { name, number };
  };
  const problem = await watch(new URL('child.js', import.meta.url), job, job.caps, record);
  if (problem) record({ ...last, problem });
  return [...results.values()];
}

export const describeFault = (name, seed, { number, problem }) =>
  `${problem}\n  Repeat it with: npm run fuzz -- --target '${name}' --seed ${seed} --input ${number}`;
