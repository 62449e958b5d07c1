import { featuresOf, type EdjeFile } from '@elementary-dom/model';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import { Halt, Report } from './diagnostics/report.ts';
import { ThemeDraft } from './draft/theme.ts';
import { Finder, loadErrorCodeOf } from './files/finder.ts';
import type { EdcHost } from './files/host.ts';
import { folderOf, nameOf } from './files/paths.ts';
import { Interpreter } from './language/interpreter.ts';
import { Parser } from './parse/parser.ts';
import { Preprocessor } from './preprocess/preprocessor.ts';
import { Assets, readAssets, type AssetKind } from './resolve/assets.ts';
import { resolveGroups } from './resolve/groups.ts';
import { Pictures } from './resolve/pictures.ts';
import { checkEntryCount, checkHeaderSize } from './resolve/storage-limits.ts';

export interface Progress {
  stage: 'sources' | 'groups' | 'images';
  done: number;
  /** Not known while sources are being read. */
  total?: number;
}

export interface EdcOptions {
  /** Macros, as from `-Dname=value`. */
  defines?: Record<string, string | number>;
  /** Where else to look for each kind of file. The top file's own folder is always tried. */
  folders?: Partial<Record<AssetKind | 'includes', readonly string[]>>;
  /** Makes every warning an error. */
  strict?: boolean;
  /** Whether the result carries its EDC, for `edje decompile`. Default true. */
  keepSources?: boolean;
  /** Builds for a native .edj: `EDJE_WEB` is not defined, and what only such a file would use gives a warning. */
  native?: boolean;
  onProgress?(progress: Progress): void;
}

export interface EdcResult {
  /** Absent when there is an error. */
  file?: EdjeFile;
  diagnostics: Diagnostic[];
  /** Every file that was read, the top one first, even when the build failed. */
  dependencies: string[];
}

/** What edje_cc 1.26 defines. */
const PREDEFINED = {
  __STDC__: 1,
  EDJE_VERSION_12: 12,
  SKIP_NAMESPACE_VALIDATION: 1,
  EFL_VERSION_MAJOR: 1,
  EFL_VERSION_MINOR: 26,
  ...Object.fromEntries([18, 19, 20, 21, 22, 23, 24, 25, 26].map((minor) => [`EFL_VERSION_1_${minor}`, 1])),
};

async function build(entry: string, finder: Finder, report: Report, options: EdcOptions): Promise<EdjeFile> {
  const { defines, folders = {}, keepSources = true, native = false, onProgress } = options;
  const top = await finder.find(entry, ['']).catch((error: unknown) => {
    if (!(error instanceof Error) || error instanceof Halt || error.name === 'AbortError') throw error;
    return report.halt(undefined, `Cannot read "${entry}": ${error.message}`, loadErrorCodeOf(error));
  });
  if (!top) report.halt(undefined, `Cannot find "${entry}"`, 'DOES_NOT_EXIST');
  const home = folderOf(top.path);
  const includeFolders = [home, ...(folders.includes ?? [])];

  const theme = new ThemeDraft(report);
  theme.isForNative = native;
  const interpreter = new Interpreter(theme);
  const parser = new Parser(report, interpreter);
  const preprocessor = new Preprocessor(report, finder, includeFolders, (token) => parser.push(token));
  preprocessor.onFile = () => onProgress?.({ stage: 'sources', done: preprocessor.texts.size });
  if (!native) preprocessor.define('EDJE_WEB', '1');
  for (const [name, value] of Object.entries({ ...PREDEFINED, ...defines })) preprocessor.define(name, String(value));
  await preprocessor.run(top);
  parser.finish();
  interpreter.finish();

  if (theme.isEmpty && !report.failed) {
    const message = `"${nameOf(entry)}" defines nothing`;
    // A blank or all-comment file is far more often a failed download than a theme.
    if (preprocessor.isBlank) report.halt(undefined, message, 'UNKNOWN_FORMAT');
    report.warn(undefined, message);
  }
  if (!native) checkEntryCount(theme, keepSources ? preprocessor.texts.size : 0);
  const file = theme.model;
  const pictures = new Pictures(theme);
  const assets = new Assets(finder, folders, home);
  resolveGroups(theme, pictures, (done) => onProgress?.({ stage: 'groups', done, total: theme.groups.size }));
  await pictures.read(assets, (done) => onProgress?.({ stage: 'images', done, total: pictures.counts.images }));
  await readAssets(theme, assets);
  file.features = featuresOf(file);
  if (!native && !report.failed) checkHeaderSize(theme);
  if (keepSources)
    file.sources = Array.from(preprocessor.texts, ([path, text]) => ({ name: finder.portableName(path), text }));
  return file;
}

/** Compiles the EDC file at `entry`. Faults in the theme come back as diagnostics: it rejects only if `host` is aborted. */
export async function compileEdc(entry: string, host: EdcHost, options: EdcOptions = {}): Promise<EdcResult> {
  const report = new Report();
  const finder = new Finder(host, report);
  const file = await build(entry, finder, report, options).catch((error: unknown) => {
    if (!(error instanceof Halt)) throw error;
  });
  const { diagnostics } = report;
  if (options.strict) for (const diagnostic of diagnostics) diagnostic.severity = 'error';
  const isGood = file && diagnostics.every(({ severity }) => severity !== 'error');
  return { ...(isGood && { file }), diagnostics, dependencies: [...finder.used] };
}
