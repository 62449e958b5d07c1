import { MAX_ENTRY_BYTES, MAX_FILE_BYTES, MAX_INCLUDES } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Mistake, type Report } from '../diagnostics/report.ts';
import type { Token } from '../source/token.ts';
import type { EdcHost } from './host.ts';
import { foldName, folderOf, joinPath, nameOf } from './paths.ts';

export interface Found {
  path: string;
  bytes: Uint8Array;
}

const ignore = (): void => {};

/** Looks for a theme's files in a list of folders, reading each path at most once. */
export class Finder {
  /** Every file that the build used. */
  readonly used = new Set<string>();
  readonly #host: EdcHost;
  readonly #report: Report;
  readonly #reads = new Map<string, Promise<Uint8Array | undefined>>();
  readonly #listings = new Map<string, Promise<string[]>>();
  #bytes = 0;

  constructor(host: EdcHost, report: Report) {
    this.#host = host;
    this.#report = report;
  }

  /** Starts reading a file that will probably be asked for. */
  prefetch(name: string, folder: string): void {
    if (this.#reads.size < MAX_INCLUDES) this.#read(joinPath(folder, name)).catch(ignore);
  }

  /** Rejects, if the host refused one of the places and no other has the file. */
  async find(name: string, folders: readonly string[], at?: Token): Promise<Found | undefined> {
    const paths = [...new Set(folders.map((folder) => joinPath(folder, name)))];
    let refusal: unknown;
    for (const exact of [true, false]) {
      for (const written of paths) {
        const path = exact ? written : await this.#respell(written, name);
        const bytes = await this.#read(path).catch((error: unknown) => void (refusal ??= error));
        if (bytes) return this.#use({ path, bytes }, at);
      }
    }
    if (refusal) throw refusal;
    return undefined;
  }

  /** As `find`, but a file that cannot be had is a `Mistake`, which calls it a `kind`. */
  async require(kind: string, name: string, folders: readonly string[], at: Token): Promise<Found> {
    const found = await this.find(name, folders, at).catch((error: unknown) => {
      if (!(error instanceof Error) || error.name === 'AbortError' || !error.message) throw error;
      throw new Mistake(at, `Cannot read the ${kind} "${name}": ${error.message}`);
    });
    if (found) return found;
    const listings = await Promise.all(folders.map((folder) => this.#list(folderOf(joinPath(folder, name)))));
    const near = closest(nameOf(name), listings.flat());
    const places = [...new Set(folders.map((folder) => joinPath('', folder) || '.'))].join(', ');
    throw new Mistake(
      at,
      `Cannot find the ${kind} "${name}" (looked in ${places})`,
      near && joinPath(folderOf(name), near),
    );
  }

  #use(found: Found, at?: Token): Found {
    if (!this.used.has(found.path)) this.#bytes += found.bytes.length;
    this.used.add(found.path);
    this.#report.limit(at, found.bytes.length, MAX_ENTRY_BYTES, 'bytes in one file');
    this.#report.limit(at, this.#bytes, MAX_FILE_BYTES, "bytes in a theme's files");
    return found;
  }

  #read(path: string): Promise<Uint8Array | undefined> {
    if (!this.#reads.has(path)) this.#reads.set(path, this.#host.read(path));
    return this.#reads.get(path)!;
  }

  #list(folder: string): Promise<string[]> {
    if (!this.#listings.has(folder)) {
      this.#listings.set(folder, this.#host.list?.(folder).catch(() => []) ?? Promise.resolve([]));
    }
    return this.#listings.get(folder)!;
  }

  /** `path` in the letter case that the host has it in. With no listing, lower case is the one guess. */
  async #respell(path: string, written: string): Promise<string> {
    if (!this.#host.list) {
      const tail = joinPath('', written).replace(/^(\.\.\/)+/, '');
      return path.endsWith(tail) ? path.slice(0, path.length - tail.length) + foldName(tail) : path;
    }
    const name = nameOf(path);
    if (!name || name === '..' || path.length > 4096) return path;
    const folder = await this.#respell(folderOf(path), written);
    const names = await this.#list(folder);
    const folded = foldName(name);
    return joinPath(folder, names.includes(name) ? name : (names.find((one) => foldName(one) === folded) ?? name));
  }
}
