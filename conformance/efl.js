// EFL's own programs: its compiler, its decompiler, and the probe that is built against its libraries.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cachedFolder, sourceOf } from './cache.js';
import { fontEnvironment } from './fonts.js';

const EDJE_LIBRARIES = ['edje', 'ecore', 'evas', 'eina', 'efreet'];
export const LIBRARIES = [...EDJE_LIBRARIES, 'elementary', 'ecore-evas'];

const environment = () => ({ ...fontEnvironment(), EINA_LOG_LEVEL: '-1' });
const pkgConfig = (...args) => execFileSync('pkg-config', args, { encoding: 'utf8' }).trim();

/** The names of the programs and libraries that the comparison needs and this machine lacks. */
export function missingRequirements() {
  const programs = ['cc', 'pkg-config', 'edje_cc', 'edje_decc'].filter((name) => spawnSync(name, ['--help']).error);
  const libraries = LIBRARIES.filter((name) => spawnSync('pkg-config', ['--exists', name]).status !== 0);
  return [...programs, ...libraries.map((name) => `lib${name}`)];
}

/** Compiles a probe, and returns its path, which changes with its source and with EFL's version. */
export function buildProbe(source, libraries) {
  const inputs = [source, sourceOf('probe.h'), pkgConfig('--modversion', ...libraries)];
  const built = cachedFolder('probe', inputs, (cwd) => {
    writeFileSync(join(cwd, 'probe.c'), source);
    const flags = pkgConfig('--cflags', '--libs', ...libraries).split(/\s+/);
    execFileSync('cc', ['-rdynamic', `-I${import.meta.dirname}`, 'probe.c', '-o', 'probe', ...flags, '-lm'], { cwd });
  });
  return join(built, 'probe');
}

let edjeProbe;

export const probePath = () => (edjeProbe ??= buildProbe(sourceOf('probe.c'), EDJE_LIBRARIES));

/** Plays steps on native EFL, and returns what the probe printed before it ended or crashed. */
export function runProbe(steps, variables = {}, probe = probePath()) {
  const input = steps.map((step) => `${step.join('\t')}\n`).join('');
  const env = { ...environment(), ...variables };
  const { stdout } = spawnSync(probe, { input, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const wholeLines = stdout.split('\n').slice(0, -1);
  return wholeLines.map((line) => JSON.parse(line));
}

/** The flags with which either compiler finds images, fonts, sounds and data beside `source`. */
export const searchFlags = (source) => ['-id', '-fd', '-sd', '-dd'].flatMap((flag) => [flag, dirname(source)]);

/** Runs `edje_cc`, and returns whether it succeeded. */
export function compile(source, output) {
  const options = { env: environment(), cwd: dirname(source) };
  return spawnSync('edje_cc', [...searchFlags(source), source, output], options).status === 0;
}

/** Unpacks the sources inside an .edj, and returns the path of the top one. */
export function decompile(file) {
  const name = basename(file, '.edj');
  const unpack = (cwd) => execFileSync('edje_decc', [file], { env: environment(), cwd, stdio: 'ignore' });
  const folder = join(cachedFolder('sources', [name, readFileSync(file)], unpack), name);
  const buildScript = readFileSync(join(folder, 'build.sh'), 'utf8');
  return join(folder, /(\S+\.edc) -o/.exec(buildScript)[1]);
}
