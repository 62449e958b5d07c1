import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { Budget } from '@elementary-dom/archive/bytes/budget';
import { readEdj } from '@elementary-dom/archive/edj';
import { readEdjz } from '@elementary-dom/archive/edjz';
import { formatOf } from '@elementary-dom/edje/load/format';
import { readUrl } from '@elementary-dom/edje/load/read-bytes';
import type { EdjeFile } from '@elementary-dom/model';
import { EXIT, UsageError, type Command } from '../command.ts';
import { contentsOf, type Content } from '../decompile/contents.ts';
import { placeInside } from '../decompile/paths.ts';
import { printable } from '../printable.ts';
import { plural, ProgressLine } from '../terminal.ts';

const help = `Usage: edje decompile FILE [FOLDER]

Writes out the EDC sources, images, fonts, sounds and translations that an .edj or .edjz carries.
FOLDER is named after FILE unless given. It must be new or empty, and nothing is written outside it.`;

async function open(path: string): Promise<EdjeFile> {
  const { bytes } = await readUrl(pathToFileURL(path), {});
  const format = formatOf(bytes);
  if (format === 'edc') throw new Error(`"${path}" is EDC already`);
  return format === 'edj' ? readEdj(bytes, { compressImages: true }) : readEdjz(bytes);
}

function writeNew(path: string, bytes: Buffer): void {
  // A theme may list one file twice.
  if (existsSync(path) && bytes.equals(readFileSync(path))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes, { flag: 'wx' });
}

/** One file that cannot be written does not stop the others. Gives how many could not. */
function writeAll(contents: Content[], pathOf: (at: number) => string): number {
  const [progress, budget] = [new ProgressLine(), new Budget()];
  const errors: string[] = [];
  contents.forEach(({ name, read }, at) => {
    progress.show('Writing files', at, contents.length);
    try {
      const bytes = Buffer.from(read());
      // Many names may lead to one large entry.
      budget.spend(String(at), bytes.length);
      writeNew(pathOf(at), bytes);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      errors.push(`"${name}" is not written: ${code === 'EEXIST' ? 'another file has taken its name' : message}`);
    }
  });
  progress.clear();
  for (const error of errors) console.error(`edje: error: ${printable(error)}`);
  return errors.length;
}

const warn = (text: string): void => console.error(`edje: warning: ${printable(text)}`);

async function run(args: string[]): Promise<number> {
  const [input, given, extra] = parseArgs({ args, allowPositionals: true }).positionals;
  if (!input) throw new UsageError('No .edj or .edjz file is given');
  if (extra) throw new UsageError(`One file and one folder are taken, so "${extra}" is too many`);
  const folder = given || parse(input).name;
  // An empty folder also has no links that could lead out of it.
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new Error(`"${folder}" is not empty. Name a new folder`);

  const file = await open(input);
  const contents = contentsOf(file);
  if (contents.length === 0) throw new Error(`"${input}" carries no sources and no assets. Try "edje inspect"`);
  if (file.sources.length === 0) warn(`"${input}" was built without its sources, so only its assets are written`);
  for (const { name, missing } of file.images) if (name && missing) warn(`"${name}" is not written: ${missing}`);

  const { root, paths } = placeInside(contents.map(({ name }) => name));
  contents.forEach(({ name }, at) => {
    if (paths[at] !== posix.join(root, name)) warn(`"${name}" is written as "${paths[at]}"`);
  });
  const failures = writeAll(contents, (at) => join(folder, paths[at]!));
  console.log(printable(`Wrote ${plural(contents.length - failures, 'file')} to ${folder}`));
  if (file.sources.length > 0) console.log(printable(`The top source is ${join(folder, paths[0]!)}`));
  return failures > 0 ? EXIT.failed : EXIT.done;
}

export default { help, run } satisfies Command;
