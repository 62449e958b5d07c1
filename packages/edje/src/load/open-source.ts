import { EdjeLoadError, type EdjeFile } from '@elementary-dom/model';
import { compileSource } from './compile-source.ts';
import { loadFeatures } from './feature-loaders.ts';
import { formatOf } from './format.ts';
import { importChunk } from './import-chunk.ts';
import type { EdjeSource } from './load-edje.ts';
import { checkSize, readResponse, readUrl, toUrl, type Download } from './read-bytes.ts';
import type { Readers } from './readers.ts';

type Source = Exclude<EdjeSource, EdjeFile>;

/** Copying a larger file would take as long as opening it. */
const MOST_BYTES_COPIED = 4 * 1024 * 1024;

/** `instanceof` would miss an object that another frame made. */
const is = <T>(source: unknown, ...classes: string[]): source is T =>
  classes.includes(Object.prototype.toString.call(source).slice('[object '.length, -1));

const isAddress = (source: unknown): source is string | URL => typeof source === 'string' || is(source, 'URL');

async function read(source: Source, signal?: AbortSignal): Promise<Download> {
  if (isAddress(source)) return readUrl(toUrl(String(source)), { signal });
  if (is<Response>(source, 'Response')) return readResponse(source);
  if (is<Blob>(source, 'Blob', 'File')) {
    checkSize(source.size);
    return { bytes: new Uint8Array(await source.arrayBuffer()) };
  }
  if (!ArrayBuffer.isView(source) && !is<ArrayBuffer>(source, 'ArrayBuffer')) {
    throw new EdjeLoadError('GENERIC', 'a theme must be a URL, bytes, a Blob, a Response or an EdjeFile');
  }
  checkSize(source.byteLength);
  const view = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  // Groups are decoded later, by when the caller may have reused its buffer.
  return { bytes: view.length > MOST_BYTES_COPIED ? view : view.slice() };
}

function nameOf(source: Source): string {
  const name = isAddress(source)
    ? String(source)
    : (source as Partial<File>)?.name || (source as Partial<Response>)?.url;
  return (name ?? '').slice(0, 200);
}

async function decode(download: Download, name: string, readers: Readers, signal?: AbortSignal): Promise<EdjeFile> {
  const { bytes } = download;
  switch (formatOf(bytes)) {
    case 'edj': {
      // An .edj needs every feature, so they are fetched beside its reader and not after it.
      const reader = importChunk('.edj files', readers.edj);
      const reading = reader.then(({ readEdj }) => readEdj(bytes));
      return (await Promise.all([reading, loadFeatures()]))[0];
    }
    case 'edjz':
      return (await importChunk('.edjz files', readers.edjz)).readEdjz(bytes);
    case 'edc':
      return compileSource(await importChunk('.edc files', readers.edc), download, name, signal);
  }
}

/** Only the bytes tell the format, but a name is a good enough guess to fetch its code beside the download. */
function fetchCodeFor(name: string, readers: Readers): void {
  const format = /\.(edc|edjz?)(?:[?#]|$)/.exec(name)?.[1] as keyof Readers | undefined;
  // A failure is reported when the code is needed.
  if (format) Promise.allSettled([readers[format](), format === 'edj' && loadFeatures()]);
}

export async function openSource(source: Source, readers: Readers, signal?: AbortSignal): Promise<EdjeFile> {
  const name = nameOf(source);
  fetchCodeFor(name, readers);
  try {
    return await decode(await read(source, signal), name, readers, signal);
  } catch (cause) {
    const code = cause instanceof RangeError ? 'RESOURCE_ALLOCATION_FAILED' : 'GENERIC';
    const error = cause instanceof EdjeLoadError ? cause : new EdjeLoadError(code, String(cause), { cause });
    if (name && !error.message.includes(name)) error.message = error.message.replace(': ', () => `: ${name}: `);
    throw error;
  }
}
