// EFL's compiler and VM. Needs embryo_cc, a C compiler and libembryo's headers.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'embryo-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const run = (command, ...args) => execFileSync(command, args, { encoding: 'latin1', maxBuffer: 2 ** 28 });
const machine = join(folder, 'run');
const flags = run('pkg-config', '--cflags', '--libs', 'embryo', 'eina').trim().split(/\s+/);
run('cc', fileURLToPath(new URL('run.c', import.meta.url)), '-o', machine, ...flags);
const includes = join(run('pkg-config', '--variable=prefix', 'edje').trim(), 'share/edje/include');

/** Undefined if embryo_cc crashes, as it does on some assignments inside one another. */
export function compileWithEfl(source) {
  const [input, output] = [join(folder, 'in.sma'), join(folder, 'out.amx')];
  writeFileSync(input, `#include <edje>\n${source}\n`);
  const { status, stdout, stderr } = spawnSync('embryo_cc', ['-i', includes, '-o', output, input], {
    encoding: 'utf8',
  });
  if (status === null) return undefined;
  // 1 means warnings.
  if (status !== 0 && status !== 1) throw new Error(`embryo_cc refuses it: ${stdout}${stderr}`);
  return new Uint8Array(readFileSync(output));
}

export function runWithEfl(bytecode) {
  const file = join(folder, 'program.amx');
  writeFileSync(file, bytecode);
  return run(machine, file);
}
