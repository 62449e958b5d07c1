// Writes what EFL says into each case. Needs edje_cc, a C compiler and Edje's headers:
//   node --import tsx packages/edje/test/script-cases/record.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { casesIn } from '../../../embryo/test/support/cases.js';
import { SCRIPT_CASES, wrap } from './wrap.js';

const cwd = mkdtempSync(join(tmpdir(), 'scripts-'));
const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
try {
  const flags = run('pkg-config', '--cflags', '--libs', 'edje', 'ecore-evas').trim().split(/\s+/);
  run('cc', fileURLToPath(new URL('play.c', SCRIPT_CASES)), '-o', 'play', ...flags);
  for (const { source, record } of casesIn(SCRIPT_CASES)) {
    writeFileSync(join(cwd, 'case.edc'), wrap(source));
    run('edje_cc', 'case.edc', 'case.edj');
    record(run('./play', 'case.edj'));
  }
} finally {
  rmSync(cwd, { recursive: true });
}
