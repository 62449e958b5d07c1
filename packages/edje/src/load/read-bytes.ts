import { EdjeLoadError, MAX_FILE_BYTES, type LoadErrorCode } from '@elementary-dom/model';

const CODES = new Map<unknown, LoadErrorCode>([
  [401, 'PERMISSION_DENIED'],
  [403, 'PERMISSION_DENIED'],
  [404, 'DOES_NOT_EXIST'],
  [410, 'DOES_NOT_EXIST'],
  ['EACCES', 'PERMISSION_DENIED'],
  ['EPERM', 'PERMISSION_DENIED'],
  ['ENOENT', 'DOES_NOT_EXIST'],
  ['ENOTDIR', 'DOES_NOT_EXIST'],
]);

/** A download is some bytes, and where they came from after any redirects. */
export interface Download {
  bytes: Uint8Array;
  url?: URL;
}

/** Node's modules are asked for at run time, so that bundlers for the browser never see them. */
const node = globalThis.process?.getBuiltinModule;

export function checkSize(size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new EdjeLoadError('RESOURCE_ALLOCATION_FAILED', `the file is larger than the limit of ${MAX_FILE_BYTES} bytes`);
}

/** Resolves against the page; in Node, what has no scheme is a file's path. */
export function toUrl(address: string): URL {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  if (address.trim() === '') throw new EdjeLoadError('DOES_NOT_EXIST', 'the address is empty');
  if (!base && node && !/^[a-z][a-z\d+.-]+:/i.test(address)) return node('node:url').pathToFileURL(address);
  try {
    return new URL(address, base);
  } catch (cause) {
    throw new EdjeLoadError('DOES_NOT_EXIST', 'the address is not a URL', { cause });
  }
}

/** Stops at the limit, whatever the headers said. */
async function readBody(body: ReadableStream<Uint8Array<ArrayBuffer>>, statedSize: number): Promise<Uint8Array> {
  const reader = body.getReader();
  const pieces: Uint8Array[] = [];
  let size = 0;
  try {
    checkSize(statedSize);
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      checkSize((size += piece.value.length));
      pieces.push(piece.value);
    }
  } catch (cause) {
    reader.cancel().catch(() => undefined);
    if (cause instanceof EdjeLoadError) throw cause;
    throw new EdjeLoadError('GENERIC', `the download broke off after ${size} bytes`, { cause });
  }
  const bytes = new Uint8Array(size);
  for (const piece of pieces.reverse()) bytes.set(piece, (size -= piece.length));
  return bytes;
}

export async function readResponse(response: Response): Promise<Download> {
  const { ok, status, statusText, body, headers, url } = response;
  if (response.type === 'opaque') throw new EdjeLoadError('PERMISSION_DENIED', 'a "no-cors" response cannot be read');
  if (!ok) {
    body?.cancel().catch(() => undefined);
    throw new EdjeLoadError(CODES.get(status) ?? 'GENERIC', `the server answered ${status} ${statusText}`.trim());
  }
  if (response.bodyUsed) throw new EdjeLoadError('GENERIC', 'the response has already been read');
  const bytes = body ? await readBody(body, Number(headers.get('content-length')) || 0) : new Uint8Array();
  return { bytes, url: url ? new URL(url) : undefined };
}

async function readDisk(url: URL, signal?: AbortSignal | null): Promise<Download> {
  const { stat, readFile } = node('node:fs/promises');
  try {
    const entry = await stat(url);
    if (!entry.isFile()) throw new EdjeLoadError('UNKNOWN_FORMAT', 'it is a folder or a device, not a file');
    checkSize(entry.size);
    const { buffer, byteOffset, length } = await readFile(url, { signal: signal ?? undefined });
    return { bytes: new Uint8Array(buffer, byteOffset, length), url };
  } catch (cause) {
    if (cause instanceof EdjeLoadError) throw cause;
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new EdjeLoadError(CODES.get(code) ?? 'GENERIC', message, { cause });
  }
}

export async function readUrl(url: URL, request: RequestInit): Promise<Download> {
  if (url.protocol === 'file:' && node !== undefined) return readDisk(url, request.signal);
  const response = await fetch(url, request).catch((cause: unknown) => {
    const detail = 'the request failed: the server cannot be reached, or CORS or a content security policy forbids it';
    throw new EdjeLoadError('GENERIC', detail, { cause });
  });
  return readResponse(response);
}
