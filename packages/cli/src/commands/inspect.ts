import { parseArgs } from 'node:util';
import { listGroups } from '@elementary-dom/edje';
import { EXIT, UsageError, type Command } from '../command.ts';
import { formatSummary } from '../inspect/format.ts';
import { summarize } from '../inspect/summary.ts';
import { openTheme } from '../open-theme.ts';
import { printable } from '../printable.ts';
import { ProgressLine } from '../terminal.ts';

const help = `Usage: edje inspect [options] FILE [GROUP]

Prints the groups of an .edc, .edjz or .edj, with their parts, states, signals and data.
GROUP is a name or a glob, such as 'elm/button/*'.

Options:
  --list  Print only the names of the groups and their aliases
  --json  Print JSON`;

const toJson = (value: unknown): string => JSON.stringify(value, null, 2).split('\n').map(printable).join('\n');

async function run(args: string[]): Promise<number> {
  const options = { list: { type: 'boolean' }, json: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [path, glob, extra] = positionals;
  if (!path) throw new UsageError('No theme file is given');
  if (extra) throw new UsageError(`One file and one group are taken, so "${extra}" is too many. Quote a glob`);

  const file = await openTheme(path);
  const names = listGroups(file, glob);
  if (glob !== undefined && names.length === 0) throw new Error(`No group of "${path}" matches "${glob}". Try --list`);
  if (values.list) {
    console.log(values.json ? toJson(names) : names.map(printable).join('\n'));
    return EXIT.done;
  }
  const progress = new ProgressLine();
  const summary = summarize(file, names, (done, total) => progress.show('Reading groups', done, total));
  progress.clear();
  console.log(values.json ? toJson(summary) : formatSummary(summary));
  for (const error of summary.errors) console.error(`edje: error: ${printable(error)}`);
  return summary.errors.length > 0 ? EXIT.failed : EXIT.done;
}

export default { help, run } satisfies Command;
