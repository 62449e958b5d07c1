// Plays the suites on both sides, one file after another, and keeps the score.
import { basename, join } from 'node:path';
import * as browser from './browser.js';
import * as efl from './efl.js';
import { realFontId } from './fonts.js';
import { difference } from './judge.js';
import * as native from './native.js';
import { savePictures } from './pictures.js';
import { seededRandom } from './random.js';
import { SUITES, takesSnapshot, TYPE } from './suites.js';

const firstLine = (error) => error.message.split('\n')[0];

/** The last few things that were done before a case's snapshot of this index. */
function describeStepsBefore({ size, steps }, snapshotIndex) {
  const snapshotPositions = [...steps.keys()].filter((position) => takesSnapshot(steps[position]));
  const actions = steps.slice(0, snapshotPositions[snapshotIndex]).filter((step) => !takesSnapshot(step));
  const lastActions = actions.slice(-4).map((step) => step.join(' '));
  return `at ${size.join('x')}, after: ${lastActions.join('; ') || 'loading'}`;
}

export class Comparison {
  #options;
  #scratch;
  #player;
  #differences = 0;

  /** Without a `player`, native's snapshots are printed and nothing is compared. */
  constructor(options, scratch, player) {
    this.#options = options;
    this.#scratch = scratch;
    this.#player = player;
    this.scores = options.suites.map((suite) => ({ suite, matched: 0, compared: 0, unsteady: 0 }));
  }

  async addFile(file) {
    const edj = file.endsWith('.edc') ? join(this.#scratch, 'native.edj') : file;
    if (edj !== file && !efl.compile(file, edj)) {
      console.error(`${basename(file)}: left out, edje_cc refuses it`);
      return;
    }
    const groups = this.#chosenGroups(edj);
    const loadFailure = this.#player && (await this.#loadOurs(file).catch(firstLine));

    for (const score of this.scores) {
      const cases = this.#casesFor(score.suite, edj, groups);
      if (!loadFailure) this.#player?.prepare?.(cases);
      for (const [index, snapshots] of native.steadySnapshots(edj, cases, this.#scratch).entries()) {
        const testCase = cases[index];
        if (!snapshots.some(Boolean)) {
          score.unsteady++;
          continue;
        }
        score.compared++;
        const found = this.#player
          ? (loadFailure ?? (await this.#firstDifference(testCase, snapshots).catch(firstLine)))
          : this.#printNative(testCase, snapshots);
        if (!found) score.matched++;
        else if (this.#differences++ < this.#options.show) {
          console.log(`${score.suite} ${basename(file)} "${testCase.group.name}": ${found}`);
        }
      }
    }
  }

  #chosenGroups(edj) {
    return native
      .groupsOf(edj)
      .filter(({ name, parts }) => this.#options.group.test(name) && !parts.some(({ type }) => type === TYPE.EXTERNAL))
      .filter((_, index) => index % this.#options.every === 0);
  }

  async #loadOurs(file) {
    const source = file.endsWith('.edc') ? file : this.#options.source && efl.decompile(file);
    const built = source ? join(this.#scratch, this.#options.writer ? 'ours.edj' : 'ours.edjz') : file;
    if (source) browser.compile(source, built);
    await this.#player.load(built, source);
  }

  #casesFor(suite, edj, groups) {
    const starts = groups.map((group) => {
      const random = seededRandom(`${this.#options.seed} ${suite} ${group.name}`);
      return { group, random, size: [random(120, 300), random(50, 200)], steps: [['look']] };
    });
    let firstLooks;
    const cases = starts.map(({ group, random, size }, index) => {
      const nativeParts = () => (firstLooks ??= native.play(edj, starts, this.#scratch))[index]?.[0].parts ?? {};
      // Native's snapshots are cached by their cases, so a case names its font.
      return { group, size, font: realFontId(), steps: SUITES[suite]({ group, random, size, nativeParts }) };
    });
    return cases.filter(({ steps }) => steps);
  }

  async #firstDifference(testCase, nativeSnapshots) {
    const ourSnapshots = await this.#player.play(testCase);
    for (const [index, snapshot] of nativeSnapshots.entries()) {
      const found = snapshot && difference(testCase, snapshot, ourSnapshots[index]);
      if (!found) continue;
      this.#savePictures(testCase, [snapshot, ourSnapshots[index]]);
      return `${found}\n    ${describeStepsBefore(testCase, index)}`;
    }
    return undefined;
  }

  #printNative(testCase, snapshots) {
    const { group, size, steps } = testCase;
    const looks = snapshots.filter((snapshot) => !snapshot?.pixels);
    console.log(JSON.stringify({ group: group.name, size, steps, looks }));
    this.#savePictures(testCase, snapshots);
  }

  #savePictures(testCase, snapshots) {
    if (this.#options.pictures && snapshots[0]?.pixels) savePictures(this.#options.pictures, testCase, snapshots);
  }
}
