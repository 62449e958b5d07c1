import { basename, resolve } from 'node:path';
import { compileEdc, formatDiagnostic, summarize, type Diagnostic, type EdcOptions } from '@elementary-dom/edc';
import { diskHost } from './disk.ts';
import { themeModule } from './theme-module.ts';

export interface EdjePluginOptions extends Pick<EdcOptions, 'defines' | 'folders' | 'strict'> {
  /** Images, fonts and sounds of up to this many bytes go in the module; larger ones are emitted. Default 0. */
  inlineLimit?: number;
}

interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

// Rollup and Vite each have types of their own, and a project has only one of the two. These fit both.
interface PluginContext {
  addWatchFile(path: string): void;
  emitFile(file: { type: 'asset'; name: string; source: Uint8Array }): string;
  warn(log: Log): void;
  error(log: Log): never;
}

export interface EdjePlugin {
  name: string;
  configResolved(config: { command: string }): void;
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
export default function edje({ inlineLimit = 0, ...options }: EdjePluginOptions = {}): EdjePlugin {
  // Vite's development server cannot emit files.
  let canEmit = true;
  return {
    name: 'edje',
    configResolved({ command }) {
      canEmit = command === 'build';
    },
    async load(id) {
      const [path = '', query] = id.split('?');
      if (!/\.edc$/i.test(path) || id.startsWith('\0') || /(^|&)(raw|url)\b/.test(query ?? '')) return null;
      const { file, diagnostics, dependencies } = await compileEdc(path, diskHost, { ...options, keepSources: false });
      for (const dependency of dependencies) this.addWatchFile(resolve(dependency));
      for (const one of diagnostics) if (one.severity === 'warning') this.warn(toLog(one));
      const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
      if (!file) return this.error(toLog(first!, others));

      const code = themeModule(file, {
        assetUrl: ({ bytes }, name) => {
          if (!canEmit || bytes.length <= inlineLimit) return undefined;
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: basename(name), source: bytes })}`;
        },
      });
      return { code, map: { mappings: '' }, moduleType: 'js' };
    },
  };
}
