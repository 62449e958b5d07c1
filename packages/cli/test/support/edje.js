import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, mock } from 'node:test';
import { runCommandLine } from '../../src/bin/command-line.ts';

/** Moves into an empty folder, which is removed when the test file ends. */
export function enterScratch() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'edje-cli-')));
  process.chdir(scratch);
  after(() => rmSync(scratch, { recursive: true }));
  return scratch;
}

/** Writes each file of `{ path: contents }`. */
export function writeFiles(files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  }
}

/** Runs the command in this process. */
export async function edje(...args) {
  const spies = ['log', 'error'].map((name) => mock.method(console, name, () => {}));
  const code = await runCommandLine(args);
  const [out, errors] = spies.map((spy) => spy.mock.calls.map((call) => call.arguments[0]).join('\n'));
  mock.restoreAll();
  return { code, out, errors };
}
