// Builds each .edc with native edje_cc and with our compiler, and prints where the two models differ.
// Usage: node --import tsx packages/edc/test/native/compare.js FILE.edc…
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { readEdj } from '@elementary-dom/archive/edj';
import { diskHost } from '@elementary-dom/cli/disk';
import { compileEdc, formatDiagnostic } from '@elementary-dom/edc';
import { differences } from './model.js';

const SHOWN = Number(process.env.SHOW ?? 10);
const scratch = mkdtempSync(join(tmpdir(), 'edc-compare-'));

function buildNatively(path) {
  if (process.env.NATIVE_EDJ) return readEdj(readFileSync(process.env.NATIVE_EDJ));
  const output = join(scratch, 'native.edj');
  const folders = ['-id', '-fd', '-sd', '-dd', '-md'].flatMap((flag) => [flag, dirname(path)]);
  const { status, error } = spawnSync('edje_cc', ['-fastcomp', '-beta', ...folders, path, output], { cwd: scratch });
  if (error) throw error;
  return status === 0 ? readEdj(readFileSync(output)) : undefined;
}

const tally = { equal: 0, different: 0, 'only we build': 0, 'we refuse': 0 };
try {
  for (const path of process.argv.slice(2).map((one) => resolve(one))) {
    const { file, diagnostics } = await compileEdc(path, diskHost);
    const native = buildNatively(path);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').map((one) => formatDiagnostic(one));
    const found = file && native ? differences(file, native) : errors;
    const verdict = !file ? 'we refuse' : !native ? 'only we build' : found.length > 0 ? 'different' : 'equal';
    tally[verdict]++;
    if (verdict !== 'equal')
      console.log([`${path}: ${verdict} (${found.length})`, ...found.slice(0, SHOWN)].join('\n  '));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(tally);
process.exitCode = tally.different + tally['we refuse'] > 0 ? 1 : 0;
