import { EdjeLoadError, type EdjeFile } from '@elementary-dom/model';
import { hasAllSheets, type PrecompiledFile } from '../core/css-group.ts';
import { loadDomView, loadFeatures } from './feature-loaders.ts';
import { importChunk } from './import-chunk.ts';
import { READERS } from './readers.ts';

/** A source is where a theme comes from. A string is a URL; in Node it may also be a file's path. */
export type EdjeSource = string | URL | ArrayBuffer | ArrayBufferView | Blob | Response | EdjeFile;

export interface LoadOptions {
  /** Aborting rejects the load with an `EdjeLoadError` whose `cause` is the signal's reason. */
  signal?: AbortSignal;
}

const isEdjeFile = (source: EdjeSource): source is EdjeFile => Array.isArray((source as EdjeFile | null)?.features);

async function load(source: EdjeSource, signal?: AbortSignal): Promise<EdjeFile> {
  const file = isEdjeFile(source)
    ? source
    : await (await importChunk('reading themes', () => import('./open-source.ts'))).openSource(source, READERS, signal);
  const isCompiled = (file as PrecompiledFile).cssGroups;
  await Promise.all([
    loadFeatures(file.features),
    isCompiled ?? importChunk('layout as CSS', () => import('./css-compiler.ts')),
    hasAllSheets(file) || loadDomView(),
  ]);
  return file;
}

/**
 * Opens a theme, and loads the engine code that it needs. Its bytes tell whether it is .edc, .edjz or .edj.
 * Rejects with an `EdjeLoadError`.
 */
export function loadEdje(source: EdjeSource, { signal }: LoadOptions = {}): Promise<EdjeFile> {
  return new Promise((resolve, reject) => {
    // An import cannot be aborted, so the caller is let go without waiting for it.
    const abort = (): void => reject(new EdjeLoadError('GENERIC', 'loading was aborted', { cause: signal?.reason }));
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    load(source, signal)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
