import { readdirSync, statSync } from 'node:fs';

const POLL_MILLISECONDS = 150;
/** Thousands of paths are looked at less often, so that watching takes at most this share of the time. */
const POLL_SHARE = 0.05;

/** Gives a text that differs when the file or folder has changed, come or gone. */
function stampOf(path: string): string {
  try {
    const entry = statSync(path || '.', { throwIfNoEntry: false });
    if (entry?.isDirectory()) return readdirSync(path || '.').join('/');
    return entry ? `${entry.ino} ${entry.size} ${entry.ctimeMs}` : '';
  } catch {
    return '';
  }
}

/** Watches paths by polling them, which also sees a save by renaming, a file that arrives, and a replaced folder. */
export class PathWatch {
  readonly #stamps = new Map<string, string>();
  readonly #keepsProcessAlive: boolean;
  #timer?: NodeJS.Timeout;

  constructor({ keepsProcessAlive = true } = {}) {
    this.#keepsProcessAlive = keepsProcessAlive;
  }

  /** Call this before reading the path, so that a save during the read is not missed. */
  add(path: string): string {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    return path;
  }

  delete(path: string): void {
    this.#stamps.delete(path);
  }

  clear(): void {
    this.#stamps.clear();
  }

  /** Calls `onChange` at each poll for as long as some path is not as it was when it was added. */
  start(onChange: () => unknown, wait = POLL_MILLISECONDS): void {
    this.#timer = setTimeout(async () => {
      const start = performance.now();
      const hasChanged = [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
      const nextWait = Math.max(POLL_MILLISECONDS, (performance.now() - start) / POLL_SHARE);
      if (hasChanged) await onChange();
      if (this.#timer) this.start(onChange, nextWait);
    }, wait);
    if (!this.#keepsProcessAlive) this.#timer.unref();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
