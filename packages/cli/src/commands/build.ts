import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { writeEdjz } from '@elementary-dom/archive/edjz';
import { writeEdj, type WrittenEdj } from '@elementary-dom/archive/write-edj';
import { decodeText } from '@elementary-dom/edc/files/decode';
import type { EdjeFile, SourceFile } from '@elementary-dom/model';
import { EXIT, UsageError, type Command } from '../command.ts';
import { compileFile } from '../compile-file.ts';
import { decodeImage } from '../decode-image.ts';
import { writeWhole } from '../disk.ts';
import { EDC_FLAGS_HELP, parseEdcFlags } from '../edc-flags.ts';
import { packageVersion } from '../package-files.ts';
import { printable } from '../printable.ts';
import { plural } from '../terminal.ts';
import { compress, ZIP_CODEC } from '../zlib.ts';

const help = `Usage: edje build [options] IN.edc [OUT.edjz | OUT.edj]

Compiles a theme, with its images, fonts and sounds, into one file. OUT is IN.edjz unless given.
An OUT that ends in .edj is written in native EFL's format, as edje_cc would write it.

Options:
${EDC_FLAGS_HELP}
  -o OUT             The output
  -deps FILE         Write a Makefile rule that lists the files read
  -w FILE            Write the same list, one file a line
  -l, -a FILE        Store a licence or a list of authors
  -no-save           Leave the EDC sources out
  -v                 List what was read and written

edje_cc's other flags (-fastcomp, -no-lossy, -min-quality N, -td DIR, -beta, …) are accepted and change nothing.`;

const WITH_VALUE = '-o -deps -w -l --license -a --authors -min-quality -max-quality -td --tmp_dir -vd --vibration_dir';
const PLAIN =
  '-v -V --version -N -no-save -annotate -beta -no-warn-unused-images -threads -nothreads ' +
  '-fastcomp -fastdecomp -no-lossy -no-comp -no-raw -no-etc1 -no-etc2';
const FLAGS = Object.fromEntries([
  ...WITH_VALUE.split(' ').map((flag) => [flag, true]),
  ...PLAIN.split(' ').map((flag) => [flag, false]),
]);

function isAmong(path: string, others: readonly string[]): boolean {
  if (!existsSync(path)) return false;
  const [own, ...rest] = [path, ...others.filter(existsSync)].map((one) => statSync(one, { bigint: true }));
  return rest.some(({ ino, dev }) => ino === own!.ino && dev === own!.dev);
}

/** Refuses a list of dependencies that would replace the output, another list, or some other theme. */
function checkLists(lists: readonly string[], output: string): void {
  const earlier = [output];
  for (const path of lists) {
    // A device, such as /dev/null, can take any number of writes.
    if (existsSync(path) && !statSync(path).isFile()) continue;
    if (isAmong(path, earlier) || earlier.some((other) => resolve(other) === resolve(path))) {
      throw new UsageError(`"${path}" would be written twice. The output and each list need a file of their own`);
    }
    if (/\.ed(ci?|jz?)$/i.test(path))
      throw new UsageError(`The list "${path}" is named like a theme, and could replace one`);
    earlier.push(path);
  }
}

function outputOf(input: string, given: string[]): string {
  if (given.length > 1) throw new UsageError(`One input and one output are taken, so "${given[1]}" is too many`);
  const output = given[0] ?? `${input.replace(/\.edc$/i, '')}.edjz`;
  if (/\.edci?$/i.test(output)) throw new UsageError(`The output, "${output}", is named like a source. Name it .edjz`);
  return output;
}

const forMake = (path: string): string => path.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$');

function summary(file: EdjeFile, bytes: number): string {
  const counts = { group: Object.keys(file.groups), image: file.images, font: file.fonts, sound: file.samples };
  return [...Object.entries(counts).map(([noun, { length }]) => plural(length, noun)), plural(bytes, 'byte')].join(
    ', ',
  );
}

const isNative = (output: string): boolean => /\.edj$/i.test(output);

const readCredit = (path: string): SourceFile => ({ name: basename(path), text: decodeText(readFileSync(path)) });

/** The output's name picks the format. An .edj has entries for the credits, and an .edjz keeps them with its sources. */
function pack(file: EdjeFile, output: string, licenses: SourceFile[], authors: SourceFile[]): WrittenEdj {
  if (isNative(output)) {
    const names = authors.map(({ text }) => text).join('\n');
    return writeEdj(file, { compress, decodeImage, licenses, authors: names });
  }
  const sources = [...file.sources, ...licenses, ...authors];
  return { bytes: writeEdjz({ ...file, sources }, ZIP_CODEC), warnings: [] };
}

async function run(args: string[]): Promise<number> {
  const { options, flags, files } = parseEdcFlags(args, FLAGS);
  const valuesOf = (...names: string[]): string[] => names.flatMap((name) => flags.get(name) ?? []);
  if (flags.has('-V') || flags.has('--version')) {
    console.log(packageVersion());
    return EXIT.done;
  }
  const [input, ...outputs] = files;
  if (!input) throw new UsageError('No .edc file is given');
  const output = outputOf(input, [...valuesOf('-o'), ...outputs]);
  const lists = valuesOf('-deps', '-w');
  checkLists(lists, output);
  if (flags.has('-N')) console.error('edje: warning: -N is ignored: namespaces are not checked. See "edje check"');

  const { file, dependencies } = await compileFile(input, {
    ...options,
    keepSources: !flags.has('-no-save'),
    native: isNative(output),
  });
  if (!file) return EXIT.failed;
  const [licenses, authors] = [valuesOf('-l', '--license'), valuesOf('-a', '--authors')];
  const { bytes, warnings } = pack(file, output, licenses.map(readCredit), authors.map(readCredit));
  const read = [...dependencies, ...licenses, ...authors];
  for (const path of [output, ...lists]) {
    if (isAmong(path, read)) throw new UsageError(`"${path}" is one of the theme's own files`);
  }

  for (const warning of warnings) console.error(`edje: ${options.strict ? 'error' : 'warning'}: ${printable(warning)}`);
  if (options.strict && warnings.length > 0) return EXIT.failed;

  writeWhole(output, bytes);
  // A link, or a name in another letter case, only shows itself to be the output once that exists.
  checkLists(lists, output);
  for (const path of valuesOf('-deps')) writeWhole(path, `${forMake(output)}: ${read.map(forMake).join(' \\\n  ')}\n`);
  for (const path of valuesOf('-w')) writeWhole(path, `${read.join('\n')}\n`);
  if (flags.has('-v')) {
    for (const path of read) console.log(`Read ${path}`);
    console.log(`Wrote ${output}: ${summary(file, bytes.length)}`);
  }
  return EXIT.done;
}

export default { help, run } satisfies Command;
