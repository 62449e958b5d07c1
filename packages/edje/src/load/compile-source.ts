import type { Diagnostic, EdcHost } from '@elementary-dom/edc';
import { EdjeLoadError, type EdjeFile } from '@elementary-dom/model';
import { warn } from '../util/report.ts';
import { readUrl, type Download } from './read-bytes.ts';

type Compiler = typeof import('@elementary-dom/edc');

const MOST_SHOWN = 10;

/** Reads the files beside a theme on disk, in Node. */
const diskHost = ({ addressIn }: Compiler, base: URL, signal?: AbortSignal): EdcHost => ({
  async read(path) {
    const download = await readUrl(addressIn(base, path), { signal }).catch((error: EdjeLoadError) => {
      if (error.code !== 'DOES_NOT_EXIST') throw error;
    });
    return download?.bytes;
  },
  list: async (folder) => globalThis.process.getBuiltinModule('node:fs').readdirSync(addressIn(base, folder)),
});

function neighboursOf(compiler: Compiler, url: URL | undefined, signal?: AbortSignal): EdcHost {
  if (url?.protocol === 'file:' && !globalThis.document) return diskHost(compiler, url, signal);
  if (url?.pathname.startsWith('/')) return compiler.fetchHost(url, signal);
  return { read: () => Promise.reject(new Error('a theme that is not loaded from a URL has no folder to look in')) };
}

function nameFrom(address: string): string {
  const last = address.slice(address.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(last).replace(/[/\\]/g, '_') || 'theme.edc';
  } catch {
    return last;
  }
}

/** Compiles EDC. Its includes and assets come from beside it. The error's `cause` is the list of diagnostics. */
export async function compileSource(
  compiler: Compiler,
  { bytes, url }: Download,
  name: string,
  signal?: AbortSignal,
): Promise<EdjeFile> {
  const entry = nameFrom(url?.pathname.startsWith('/') ? url.pathname : url ? '' : name);
  const neighbours = neighboursOf(compiler, url, signal);
  const host: EdcHost = { ...neighbours, read: async (path) => (path === entry ? bytes : neighbours.read(path)) };
  const { file, diagnostics } = await compiler.compileEdc(entry, host);

  const describe = (list: Diagnostic[]): string[] => [
    ...list.slice(0, MOST_SHOWN).map((one) => compiler.formatDiagnostic(one)),
    ...(list.length > MOST_SHOWN ? [`${entry}: ${list.length - MOST_SHOWN} more; "edje build" lists them all`] : []),
  ];
  if (file) {
    for (const message of describe(diagnostics)) warn('edc', message);
    return file;
  }
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  throw new EdjeLoadError(errors[0]?.code ?? 'CORRUPT_FILE', describe(errors).join('\n'), { cause: diagnostics });
}
