import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { FONTS } from './fonts.js';
import { SUITES } from './suites.js';

export const USAGE = `Usage: npm run conformance -- FILE... [options]

Plays the same steps on native Edje and on our build, for each group of each .edc or .edj, and prints where they differ.

  --suite A,B      Some of: ${Object.keys(SUITES).join(', ')} (default: all)
                   Or "widgets", which compares whole widgets with native Elementary's, under each file as the theme
  --source         Unpack the sources of an .edj and build them with "edje build", as is always done for an .edc
  --writer         Build as --source does, but to a native .edj, and play that on native Edje in place of the browser
  --font F         "box" is a font of plain boxes (default). "system" is DejaVu Sans as a font of the system, and
                   "carried" is DejaVu Sans as if the theme carried its file
  --group REGEX    Only the groups whose names match. A widget's case has a name such as "check toggle disabled"
  --every N        Only every Nth group
  --seed S         Other sizes, texts and signals (default: 1)
  --need P         Succeed when P% of the groups match in every suite (default: 100)
  --show N         How many differences to print (default: 15)
  --pictures DIR   Save the pictures that differ, with native's on the left
  --native         Compare nothing: print what native Edje shows, as a line of JSON for each case`;

const FLAGS = {
  suite: { type: 'string', default: Object.keys(SUITES).join() },
  source: { type: 'boolean' },
  writer: { type: 'boolean' },
  font: { type: 'string', default: 'box' },
  group: { type: 'string', default: '' },
  every: { type: 'string', default: '1' },
  seed: { type: 'string', default: '1' },
  need: { type: 'string', default: '100' },
  show: { type: 'string', default: '15' },
  pictures: { type: 'string' },
  native: { type: 'boolean' },
  help: { type: 'boolean' },
};

/** npm runs a script in the project's root, and says in INIT_CWD where the user was. */
const fromUsersFolder = (path) =>
  resolve(process.env.npm_lifecycle_event === 'conformance' ? process.env.INIT_CWD : '', path);

function numberFrom(values, flag, least) {
  const number = Number(values[flag]);
  if (number >= least) return number;
  throw new Error(`--${flag} takes a number of at least ${least}, not "${values[flag]}".`);
}

/** Reads the command line, and throws an error that says what is wrong with it. */
export function readOptions(args) {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help) return { help: true };

  const files = positionals.map(fromUsersFolder);
  if (files.length === 0) throw new Error(`Give at least one .edc or .edj file.\n\n${USAGE}`);
  for (const file of files) if (!existsSync(file)) throw new Error(`There is no file "${file}".`);
  const suites = values.suite.split(',');
  const known = [...Object.keys(SUITES), 'widgets'];
  const unknown = suites.find((suite) => !known.includes(suite));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of the suites: ${known.join(', ')}.`);
  if (suites.includes('widgets') && (suites.length > 1 || values.source || values.writer))
    throw new Error('The suite "widgets" runs alone, and without --source or --writer.');
  if (!FONTS.includes(values.font)) throw new Error(`"${values.font}" is not one of the fonts: ${FONTS.join(', ')}.`);

  return {
    ...values,
    files,
    suites,
    source: values.source || values.writer,
    group: new RegExp(values.group),
    every: numberFrom(values, 'every', 1),
    need: numberFrom(values, 'need', 0),
    show: numberFrom(values, 'show', 0),
    pictures: values.pictures && fromUsersFolder(values.pictures),
  };
}
