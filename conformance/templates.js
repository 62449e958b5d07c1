// Builds with edje_cc what "edje new" writes, for each style of each widget. It exits with 1 if any is refused.
// Run it with `node --import tsx`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommandLine } from '../packages/cli/src/bin/command-line.ts';
import { readContracts } from '../packages/cli/src/contracts/contracts.ts';
import { readTemplate } from '../packages/cli/src/scaffold/template.ts';

const scratch = mkdtempSync(join(tmpdir(), 'edje-templates-'));
const source = join(scratch, 'copy.edc');

/** Why the copy of a style does not build, or undefined if it does. */
async function refusalOf(widget, style) {
  if ((await runCommandLine(['new', widget, 'copy', source, '--from', style, '--force'])) !== 0)
    return 'edje new fails';
  const { error, status, stderr, stdout } = spawnSync('edje_cc', [source], { cwd: scratch, encoding: 'utf8' });
  if (error) return `edje_cc does not run: ${error.message}`;
  return status === 0 ? undefined : (stderr + stdout).trim();
}

// The command's advice on what to do next would bury the results, which go to the standard error.
console.log = () => {};

const contracts = readContracts();
let [tried, refused] = [0, 0];
for (const widget of new Set(contracts.map((contract) => contract.widget))) {
  const { styles } = await readTemplate(contracts.filter((contract) => contract.widget === widget));
  for (const style of styles.keys()) {
    const refusal = await refusalOf(widget, style);
    tried++;
    if (!refusal) continue;
    refused++;
    console.error(`edje new ${widget} copy --from ${style}: ${refusal}`);
  }
}
rmSync(scratch, { recursive: true });
console.error(`edje_cc builds ${tried - refused}/${tried} templates`);
process.exitCode = refused > 0 || tried === 0 ? 1 : 0;
