import { readFileSync } from 'node:fs';
import { writeEdjz } from '@elementary-dom/archive/edjz';
import { formatDiagnostic, type EdcHost, type EdcOptions } from '@elementary-dom/edc';
import { listGroups, loadEdje } from '@elementary-dom/edje';
import { compileFile } from '../compile-file.ts';
import { diskHost } from '../disk.ts';
import { PathWatch } from '../path-watch.ts';
import { printable } from '../printable.ts';

export interface Build {
  /** This is an .edjz or .edj. It is absent when the theme has an error. */
  bytes?: Uint8Array;
  groups: string[];
  errors: string[];
  warnings: string[];
}

/** A theme on disk that is built again when any path changes that its last build asked for, found or not. */
export class WatchedTheme {
  readonly #path: string;
  readonly #options: EdcOptions;
  readonly #paths = new PathWatch();

  constructor(path: string, options: EdcOptions) {
    this.#path = path;
    this.#options = options;
  }

  /** What is wrong with the theme is printed, and returned. */
  async build(): Promise<Build> {
    this.#paths.clear();
    try {
      return await (/\.edc$/i.test(this.#path) ? this.#compile() : this.#read());
    } catch (error) {
      const { message } = error as Error;
      console.error(`edje: error: ${printable(message)}`);
      return { groups: [], errors: [message], warnings: [] };
    }
  }

  watch(onBuild: (build: Build) => void): void {
    this.#paths.start(async () => onBuild(await this.build()));
  }

  stop(): void {
    this.#paths.stop();
  }

  async #read(): Promise<Build> {
    const bytes = readFileSync(this.#paths.add(this.#path));
    return { bytes, groups: listGroups(await loadEdje(bytes)), errors: [], warnings: [] };
  }

  async #compile(): Promise<Build> {
    const host: EdcHost = {
      read: (path) => diskHost.read(this.#paths.add(path)),
      list: (folder) => diskHost.list!(this.#paths.add(folder)),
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
