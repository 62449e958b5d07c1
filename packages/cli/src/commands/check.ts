import { compileGroup, describePath } from '@elementary-dom/edje/css/compile';
import type { EdjeFile } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { EXIT, UsageError, type Command } from '../command.ts';
import { checkGroup, openGroup, type Finding } from '../contracts/check-group.ts';
import { contractFor, prefixesOf, readContracts, type GroupContract } from '../contracts/contracts.ts';
import { EDC_FLAGS_HELP, parseEdcFlags } from '../edc-flags.ts';
import { openTheme } from '../open-theme.ts';
import { printable } from '../printable.ts';
import { plural, ProgressLine } from '../terminal.ts';

const help = `Usage: edje check [options] FILE…

Checks that each elm/… group of an .edc, .edjz or .edj has the parts and signals that its widget needs.
Exits with 1 if one does not. A note on every group says whether CSS or script lays it out, and why.

Options:
${EDC_FLAGS_HELP}
  --quiet            Leave out the notes on layout and on optional parts`;

/** A group that no widget opens is fine, unless its name is a slip away from one that a widget does. */
function checkName(name: string, contracts: readonly GroupContract[]): Finding[] {
  for (const prefix of contracts.flatMap(prefixesOf)) {
    const written = `${name.split('/', prefix.split('/').length - 1).join('/')}/`;
    if (written.length > name.length || !closest(written, [prefix], 1)) continue;
    const message = `no widget opens it. Did you mean "${prefix}${name.slice(written.length)}"?`;
    return [{ severity: 'warning', message }];
  }
  return [];
}

function checkTheme(
  file: EdjeFile,
  contracts: readonly GroupContract[],
  isQuiet: boolean,
): { checked: number; findings: Finding[] } {
  const names = [...new Set([...Object.keys(file.groups), ...Object.keys(file.groupAliases)])];
  const progress = new ProgressLine();
  let checked = 0;
  const findings = names.flatMap((name, at) => {
    progress.show('Checking groups', at, names.length);
    const contract = contractFor(contracts, name);
    const group = contract && openGroup(file, name);
    if (group) checked++;
    const found = group ? checkGroup(file, group, contract) : checkName(name, contracts);
    if (!isQuiet && Object.hasOwn(file.groups, name)) {
      found.push({ severity: 'note', message: describePath(compileGroup(file, name)) });
    }
    return found.map(({ severity, message }) => ({ severity, message: `${name}: ${message}` }));
  });
  progress.clear();
  if (checked === 0) findings.push({ severity: 'warning', message: 'It has no group that a widget opens.' });
  return { checked, findings };
}

async function run(args: string[]): Promise<number> {
  const { options, flags, files } = parseEdcFlags(args, { '--quiet': false });
  if (files.length === 0) throw new UsageError('No file is given');
  const contracts = readContracts();
  let failed = false;
  for (const path of files) {
    const { checked, findings } = checkTheme(await openTheme(path, options), contracts, flags.has('--quiet'));
    const count = (kind: Finding['severity']): number => findings.filter(({ severity }) => severity === kind).length;
    for (const { severity, message } of findings) {
      if (severity !== 'note' || !flags.has('--quiet')) console.log(printable(`${path}: ${severity}: ${message}`));
    }
    const counts = [plural(count('error'), 'error'), plural(count('warning'), 'warning')];
    console.log(`${path}: ${plural(checked, 'group')} checked, ${counts.join(', ')}`);
    failed ||= count('error') > 0 || (options.strict === true && count('warning') > 0);
  }
  return failed ? EXIT.failed : EXIT.done;
}

export default { help, run } satisfies Command;
