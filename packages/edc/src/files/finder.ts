import {
  EdjeLoadError,
  MAX_ENTRY_BYTES,
  MAX_FILE_BYTES,
  MAX_INCLUDES,
  type LoadErrorCode,
} from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Halt, Mistake, type Report } from '../diagnostics/report.ts';
import type { Token } from '../source/token.ts';
import { ReadFailure, type EdcHost } from './host.ts';
import { foldName, folderOf, isRooted, joinPath, nameOf } from './paths.ts';

export interface Found {
  path: string;
  bytes: Uint8Array;
}

const LONGEST_PATH = 4096;
/** A path in the wrong letter case is tried in at most this many of the folders that it could mean. */
const MOST_SPELLINGS = 8;

const ignore = (): void => {};

export const loadErrorCodeOf = (error: Error): LoadErrorCode =>
  error instanceof ReadFailure || error instanceof EdjeLoadError ? error.code : 'GENERIC';

/** Looks for a theme's files in a list of folders, reading each path at most once. */
export class Finder {
  /** Every file that the build used. */
  readonly used = new Set<string>();
  readonly #portableNames = new Map<string, string>();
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

  /** Rejects if the host refused one of the places and no other has the file. */
  async find(name: string, folders: readonly string[], at?: Token): Promise<Found | undefined> {
    let refusal: unknown;
    for (const isExact of [true, false]) {
      for (const folder of new Set(folders)) {
        const written = joinPath(folder, name);
        for (const path of isExact ? [written] : await this.#spellings(written, name)) {
          const bytes = await this.#read(path).catch((error: unknown) => void (refusal ??= error));
          if (!bytes) continue;
          this.#notePortableName(path, name, folder, at);
          return this.#use({ path, bytes }, at);
        }
      }
    }
    if (refusal) throw refusal;
    return undefined;
  }

  /** Does what `find` does, but throws a `Mistake` for a file that cannot be had. Its message calls the file a `kind`. */
  async require(kind: string, name: string, folders: readonly string[], at: Token): Promise<Found> {
    const found = await this.find(name, folders, at).catch((error: unknown) => {
      if (!(error instanceof Error) || error instanceof Halt || error.name === 'AbortError') throw error;
      throw new Mistake(at, `Cannot read the ${kind} "${name}": ${error.message}`, undefined, loadErrorCodeOf(error));
    });
    if (found) return found;
    const listings = await Promise.all(folders.map((folder) => this.#list(folderOf(joinPath(folder, name)))));
    const near = closest(nameOf(name), listings.flat());
    const places = [...new Set(folders.map((folder) => joinPath('', folder) || '.'))].join(', ');
    throw new Mistake(
      at,
      `Cannot find the ${kind} "${name}" (looked in ${places})`,
      near && joinPath(folderOf(name), near),
      'DOES_NOT_EXIST',
    );
  }

  /**
   * Where a file that was found belongs, seen from the top file's folder, for the theme to build again with no search
   * folders. It is made of what the sources wrote, so it tells nothing of the author's machine.
   */
  portableName(path: string): string {
    return this.#portableNames.get(path) ?? nameOf(path);
  }

  #notePortableName(path: string, written: string, folder: string, at?: Token): void {
    if (this.#portableNames.has(path)) return;
    if (!at || isRooted(written)) return void this.#portableNames.set(path, nameOf(path));
    const isBesideItsUser = folder === folderOf(at.source.path);
    const from = isBesideItsUser ? folderOf(this.portableName(at.source.path)) : '';
    this.#portableNames.set(path, joinPath(from, written));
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

  /** The paths on the host that differ from `path` only in letter case. With no listing, lower case is the one guess. */
  async #spellings(path: string, written: string): Promise<string[]> {
    if (!this.#host.list) {
      const tail = joinPath('', written).replace(/^(\.\.\/)+/, '');
      return path.endsWith(tail) ? [path.slice(0, path.length - tail.length) + foldName(tail)] : [];
    }
    const name = nameOf(path);
    if (!name || name === '..' || path.length > LONGEST_PATH) return [path];
    const folded = foldName(name);
    const spellings: string[] = [];
    for (const folder of await this.#spellings(folderOf(path), written)) {
      const alike = (await this.#list(folder)).filter((other) => other !== name && foldName(other) === folded);
      // A folder that cannot be listed may still hold the name as it is written.
      const isPossible = alike.length === 0 || (await this.#list(folder)).includes(name);
      spellings.push(...[...(isPossible ? [name] : []), ...alike].map((other) => joinPath(folder, other)));
    }
    return spellings.slice(0, MOST_SPELLINGS);
  }
}
