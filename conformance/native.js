// The reference side: what native Edje shows for each case.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedValue, sourceOf } from './cache.js';
import { probePath, runProbe } from './efl.js';
import { difference } from './judge.js';
import { takesSnapshot } from './suites.js';

const CASES_PER_PROCESS = 200;

/** Another frame length, other random numbers and another time of day. What these change is not compared. */
const OTHER_CONDITIONS = { PROBE_FRAME: '0.011', PROBE_SEED: '77', TZ: 'XXX-23:17:23' };

/** Each group of an .edj, with its parts and the signals that its programs listen for. */
export const groupsOf = (file) => runProbe([['describe', file]]).sort((a, b) => (a.name < b.name ? -1 : 1));

/** A picture goes to a file and prints nothing, so a look follows it to show that the probe got that far. */
const probeSteps = (file, { group, size, steps }, picturePath) => [
  ['open', file, group.name, ...size],
  ...group.parts.map(({ name }) => ['watch', name]),
  ...steps.flatMap((step) =>
    step[0] === 'picture' ? [['picture', picturePath], ['look']] : [step[0] === 'boxes' ? ['measure'] : step],
  ),
];

/** Plays the cases and returns each one's snapshots, or null for a case that EFL does not survive. */
export function play(file, cases, scratch, variables) {
  const picturePath = (index) => join(scratch, `${index}.rgba`);
  const results = [];
  while (results.length < cases.length) {
    const first = results.length;
    const batch = cases.slice(first, first + CASES_PER_PROCESS);
    const script = batch.flatMap((testCase, index) => probeSteps(file, testCase, picturePath(first + index)));
    const printed = runProbe(script, variables);
    for (const { steps } of batch) {
      const snapshotSteps = steps.filter(takesSnapshot);
      if (printed.length < snapshotSteps.length) {
        // The probe crashed or hung in this case. A new one starts at the next.
        results.push(null);
        break;
      }
      const looks = printed.splice(0, snapshotSteps.length);
      const picture = () => ({ pixels: readFileSync(picturePath(results.length)) });
      results.push(snapshotSteps.map(([kind], index) => (kind === 'picture' ? picture() : looks[index])));
    }
  }
  return results;
}

/** Each case's snapshots, with null for those that depend on frame length, chance or the date. */
export function steadySnapshots(file, cases, scratch) {
  const tool = [probePath(), ...['box-font.js', 'judge.js', 'pictures.js', 'native.js'].map(sourceOf)];
  return cachedValue('snapshots', [...tool, readFileSync(file), JSON.stringify(cases)], () => {
    const secondRun = play(file, cases, scratch, OTHER_CONDITIONS);
    return play(file, cases, scratch).map((snapshots, caseIndex) => {
      const again = secondRun[caseIndex];
      if (!snapshots || !again) return [];
      return snapshots.map((snapshot, index) =>
        difference(cases[caseIndex], snapshot, again[index]) ? null : snapshot,
      );
    });
  });
}
