// With --writer, our side is native Edje too: it plays the .edj that "edje build" wrote.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as native from './native.js';

const SOURCE_FILE = /\.(edci?|h|inc|emb)$/;

/** Throws unless edje_decc gives back `source` and the files beside it that it includes, byte for byte. */
function checkSourcesComeBack(edj, source, scratch) {
  const cwd = mkdtempSync(join(scratch, 'sources-'));
  execFileSync('edje_decc', [edj, '-current-dir', '-no-build-sh'], { cwd, stdio: 'ignore' });
  const recovered = readdirSync(cwd, { recursive: true }).filter((name) => SOURCE_FILE.test(name));
  if (!recovered.includes(basename(source))) throw new Error(`edje_decc does not give back ${basename(source)}`);
  for (const name of recovered) {
    const original = join(dirname(source), name);
    if (existsSync(original) && !readFileSync(original).equals(readFileSync(join(cwd, name)))) {
      throw new Error(`edje_decc gives back another ${name}`);
    }
  }
}

/** Stands where a `BrowserPlayer` does. */
export class WrittenFilePlayer {
  #scratch;
  #file;
  #snapshots;

  constructor(scratch) {
    this.#scratch = scratch;
  }

  load(file, source) {
    checkSourcesComeBack(file, source, this.#scratch);
    this.#file = file;
  }

  /** Starting the probe takes longer than a case does, so it plays all of a suite's cases at once. */
  prepare(cases) {
    const results = native.play(this.#file, cases, this.#scratch);
    this.#snapshots = new Map(cases.map((testCase, index) => [testCase, results[index]]));
  }

  play(testCase) {
    const snapshots = this.#snapshots.get(testCase);
    if (!snapshots) throw new Error('EFL crashes or hangs on our file');
    return snapshots;
  }
}
