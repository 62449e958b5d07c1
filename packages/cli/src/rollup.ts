import { basename, resolve } from 'node:path';
import { compileEdc, formatDiagnostic, summarize, type Diagnostic, type EdcOptions } from '@elementary-dom/edc';
import { plainImage } from '@elementary-dom/model/formats';
import { diskHost } from './disk.ts';
import { WatchedBuilds, type ViteServer } from './rollup-watch.ts';
import { themeModule } from './theme-module.ts';

export interface EdjePluginOptions extends Pick<EdcOptions, 'defines' | 'folders' | 'strict'> {
  /** Images, fonts and sounds of up to this many bytes go in the module; larger ones are emitted. Default 0. */
  inlineLimit?: number;
  /**
   * In Vite, renders the widgets of `index.html` and the other pages, so that they show before any script has run.
   * An object lists the paths, from the project's root, of the theme files that the page's script loads.
   */
  render?: boolean | { base?: string[]; overlays?: string[]; extensions?: string[] };
}

interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

// Rollup and Vite each have types of their own, and a project has only one of the two. These fit both.
interface PluginContext {
  meta: { watchMode: boolean };
  addWatchFile(path: string): void;
  emitFile(file: { type: 'asset'; name: string; source: Uint8Array }): string;
  warn(log: Log): void;
  error(log: Log): never;
}

interface ViteConfig {
  command: string;
  root?: string;
  publicDir?: string;
  html?: { cspNonce?: string };
  build?: { lib?: unknown; ssr?: unknown };
}

export interface EdjePlugin {
  name: string;
  configResolved(config: ViteConfig): void;
  configureServer(server: ViteServer): void;
  buildStart(): void;
  closeWatcher(): void;
  closeBundle(): void;
  transformIndexHtml: { order: 'post'; handler(html: string, page: { filename: string }): Promise<string> };
  load(this: PluginContext, id: string): Promise<{ code: string; map: { mappings: '' }; moduleType: 'js' } | null>;
}

/** Bundlers print a log's place themselves, and under it the frame: the source line, the notes, then `others`. */
function toLog(diagnostic: Diagnostic, others: readonly Diagnostic[] = []): Log {
  const { location } = diagnostic;
  const [, ...excerpt] = formatDiagnostic(diagnostic).split('\n');
  const lines = [...excerpt, ...others.map((other) => `\n${formatDiagnostic(other)}`)].join('\n');
  // Vite trims the frame, which would pull its first line away from the caret.
  const frame = lines.replace(new RegExp(`^ {0,${Math.max(0, lines.search(/\S/))}}`, 'gm'), '');
  const file = location && resolve(location.file);
  return {
    message: summarize(diagnostic),
    frame,
    ...(file && { id: file, loc: { file, line: location.line, column: location.column - 1 } }),
  };
}

/** For Rollup and Vite: `import theme from './theme.edc'` gives an `EdjeFile`, compiled when the page is built. */
export default function edje({ inlineLimit = 0, render, ...options }: EdjePluginOptions = {}): EdjePlugin {
  let canEmit = true;
  let vite: ViteConfig | undefined;
  const watched = new WatchedBuilds();

  return {
    name: 'edje',
    configResolved(config) {
      const { command, build } = (vite = config);
      // The development server cannot emit files. Vite inlines a library's assets, and drops those of a server's build.
      canEmit = command === 'build' && !build?.lib && !build?.ssr;
    },
    configureServer(server) {
      watched.server = server;
    },
    buildStart() {
      if (!watched.server) watched.forgetThemes();
    },
    closeWatcher() {
      watched.close();
    },
    // A watcher closes a bundle after each build, but the development server only when it stops.
    closeBundle() {
      if (watched.server) watched.close();
    },
    transformIndexHtml: {
      // Vite would otherwise take each shadow root's style sheet for one of the page's own.
      order: 'post',
      async handler(html, { filename }) {
        if (!render) return html;
        const { root = '.', publicDir } = vite!;
        const lists = Object.entries(render).map(([layer, paths]) => [
          layer,
          paths.map((path: string) => resolve(root, path)),
        ]);
        const { renderPage } = await import('./render-page.ts');
        return renderPage(html, {
          path: filename,
          roots: publicDir ? [publicDir, root] : [root],
          themes: Object.fromEntries(lists),
          edcOptions: options,
          nonce: vite!.html?.cspNonce,
        });
      },
    },
    async load(id) {
      const [path = '', query] = id.split('?');
      if (!/\.edc$/i.test(path) || id.startsWith('\0') || /(^|&)(raw|url)\b/.test(query ?? '')) return null;
      const settings = { ...options, keepSources: false };
      const { file, diagnostics, dependencies } = await (this.meta.watchMode
        ? watched.compile(path, settings, (trigger) => this.addWatchFile(trigger))
        : compileEdc(path, diskHost, settings));
      for (const dependency of dependencies) this.addWatchFile(resolve(dependency));
      for (const one of diagnostics) if (one.severity === 'warning') this.warn(toLog(one));
      const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
      if (!file) return this.error(toLog(first!, others));

      const code = themeModule(file, {
        assetUrl: ({ type, bytes }, name) => {
          if (!canEmit || bytes.length <= inlineLimit) return undefined;
          // The engine does this to the images whose bytes it has, but it gives a URL straight to the browser.
          const source = type.startsWith('image/') ? plainImage(bytes) : bytes;
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: basename(name), source })}`;
        },
      });
      return { code, map: { mappings: '' }, moduleType: 'js' };
    },
  };
}
