import { readdirSync, readFileSync, statSync } from 'node:fs';
import { writeEdjz } from '@elementary-dom/archive/edjz';
import { formatDiagnostic, type EdcHost, type EdcOptions } from '@elementary-dom/edc';
import { listGroups, loadEdje } from '@elementary-dom/edje';
import { compileFile } from '../compile-file.ts';
import { diskHost } from '../disk.ts';
import { printable } from '../printable.ts';

const POLL_MILLISECONDS = 150;
/** A theme of thousands of files is looked at less often, so that watching takes at most this share of the time. */
const POLL_SHARE = 0.05;

export interface Build {
  /** An .edjz or .edj; absent when the theme has an error. */
  bytes?: Uint8Array;
  groups: string[];
  errors: string[];
  warnings: string[];
}

/** Differs when the file or folder has changed, come or gone. */
function stampOf(path: string): string {
  try {
    const entry = statSync(path || '.', { throwIfNoEntry: false });
    if (entry?.isDirectory()) return readdirSync(path || '.').join('/');
    return entry ? `${entry.ino} ${entry.size} ${entry.ctimeMs}` : '';
  } catch {
    return '';
  }
}

/**
 * A theme on disk that is built again when it changes. It polls every path that the last build asked for, found or not,
 * which also sees a save by renaming, a missing include that arrives, and a folder that is replaced.
 */
export class WatchedTheme {
  readonly #path: string;
  readonly #options: EdcOptions;
  readonly #stamps = new Map<string, string>();
  #timer?: NodeJS.Timeout;

  constructor(path: string, options: EdcOptions) {
    this.#path = path;
    this.#options = options;
  }

  /** What is wrong with the theme is printed, and returned. */
  async build(): Promise<Build> {
    this.#stamps.clear();
    try {
      return await (/\.edc$/i.test(this.#path) ? this.#compile() : this.#read());
    } catch (error) {
      const { message } = error as Error;
      console.error(`edje: error: ${printable(message)}`);
      return { groups: [], errors: [message], warnings: [] };
    }
  }

  watch(onBuild: (build: Build) => void, wait = POLL_MILLISECONDS): void {
    this.#timer = setTimeout(async () => {
      const start = performance.now();
      const hasChanged = [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
      const nextWait = Math.max(POLL_MILLISECONDS, (performance.now() - start) / POLL_SHARE);
      if (hasChanged) onBuild(await this.build());
      if (this.#timer) this.watch(onBuild, nextWait);
    }, wait);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Comes before the read, so that a save during the build is not missed. */
  #note(path: string): string {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    return path;
  }

  async #read(): Promise<Build> {
    const bytes = readFileSync(this.#note(this.#path));
    return { bytes, groups: listGroups(await loadEdje(bytes)), errors: [], warnings: [] };
  }

  async #compile(): Promise<Build> {
    const host: EdcHost = {
      read: (path) => diskHost.read(this.#note(path)),
      list: (folder) => diskHost.list!(this.#note(folder)),
    };
    const { file, diagnostics } = await compileFile(this.#path, { ...this.#options, keepSources: false }, host);
    const texts = (kind: string): string[] =>
      diagnostics.filter(({ severity }) => severity === kind).map((one) => formatDiagnostic(one));
    return {
      bytes: file && writeEdjz(file),
      groups: file ? listGroups(file) : [],
      errors: texts('error'),
      warnings: texts('warning'),
    };
  }
}
