// Bundlers watch the files that a theme was built from. They do not reliably watch a file that does not exist yet, and
// Vite's server forgets the files of a module that failed. So the plugin watches those paths itself.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileEdc, type EdcOptions, type EdcResult } from '@elementary-dom/edc';
import { diskHost } from './disk.ts';
import { PathWatch } from './path-watch.ts';

export interface ViteServer {
  watcher: { emit(event: 'change', path: string): unknown };
  ws: { send(message: { type: 'full-reload' }): void };
}

export class WatchedBuilds {
  /** This is set under Vite's development server. */
  server: ViteServer | undefined;
  readonly #watches = new Map<string, PathWatch>();
  #triggerFolder: string | undefined;

  /** Compiles a theme, and has the bundler load it again when a file that it lacked has come. */
  async compile(path: string, options: EdcOptions, addWatchFile: (path: string) => void): Promise<EdcResult> {
    const watch = new PathWatch({ keepsProcessAlive: false });
    const result = await compileEdc(path, { ...diskHost, read: (file) => diskHost.read(watch.add(file)) }, options);
    const { server } = this;
    const isForgotten = server && !result.file;
    if (!isForgotten) for (const dependency of result.dependencies) watch.delete(dependency);

    this.#watches.get(path)?.stop();
    this.#watches.set(path, watch);
    if (server) {
      watch.start(() => {
        watch.stop();
        server.watcher.emit('change', path);
        if (isForgotten) server.ws.send({ type: 'full-reload' });
      });
    } else {
      // A plugin cannot ask for a build, but it can change a file that the bundler watches.
      const trigger = this.#triggerFile();
      addWatchFile(trigger);
      watch.start(() => writeFileSync(trigger, String(Date.now())));
    }
    return result;
  }

  /** Call this when a build starts, which loads again each theme that is still imported. */
  forgetThemes(): void {
    for (const watch of this.#watches.values()) watch.stop();
    this.#watches.clear();
  }

  close(): void {
    this.forgetThemes();
    if (this.#triggerFolder) rmSync(this.#triggerFolder, { recursive: true, force: true });
    this.#triggerFolder = undefined;
  }

  #triggerFile(): string {
    if (!this.#triggerFolder) {
      this.#triggerFolder = mkdtempSync(join(tmpdir(), 'edje-watch-'));
      writeFileSync(join(this.#triggerFolder, 'trigger'), '');
    }
    return join(this.#triggerFolder, 'trigger');
  }
}
