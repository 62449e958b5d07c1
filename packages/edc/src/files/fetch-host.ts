import { MAX_ENTRY_BYTES } from '@elementary-dom/model';
import { ReadFailure, type EdcHost } from './host.ts';

/** Browsers fail requests outright when thousands wait at once. */
const MOST_REQUESTS = 32;

async function readBody(response: Response): Promise<Uint8Array> {
  const chunks: BlobPart[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, next; (next = await reader?.read()) && !next.done;) {
    chunks.push(next.value);
    if ((size += next.value.length) > MAX_ENTRY_BYTES) {
      await reader?.cancel();
      throw new ReadFailure('RESOURCE_ALLOCATION_FAILED', `${response.url} has more than ${MAX_ENTRY_BYTES} bytes`);
    }
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The address of `path` in the folder that `base` is in. It throws for a path that leads out of that folder. */
export function addressIn(base: string | URL, path: string): URL {
  if (/^(\.\.(\/|$)|\/|[a-z][a-z\d+.-]*:\/)/i.test(path)) {
    throw new ReadFailure('PERMISSION_DENIED', "it is outside the theme's folder");
  }
  return new URL(`./${path.split('/').map(encodeURIComponent).join('/')}`, base);
}

/** Reads from the folder that `base` is in, and from those below it. No other address is ever requested. */
export function fetchHost(base: string | URL, signal?: AbortSignal): EdcHost {
  const waiting: (() => void)[] = [];
  let running = 0;

  async function request(url: URL): Promise<Uint8Array | undefined> {
    const failWith = (reason: string) => (cause: unknown) => {
      throw signal?.aborted || cause instanceof ReadFailure ? cause : new ReadFailure('GENERIC', reason, { cause });
    };
    // A redirect could lead anywhere.
    const response = await fetch(url, { signal, redirect: 'error' }).catch(
      failWith(`the request for ${url} failed: the connection was lost, or it was redirected, or CORS forbids it`),
    );
    // Many servers answer any unknown path with their home page.
    const isPage = response.headers.get('content-type')?.startsWith('text/html');
    if (response.ok && !isPage) return readBody(response).catch(failWith(`the download of ${url} broke off`));
    response.body?.cancel().catch(() => undefined);
    if (response.ok || response.status === 404 || response.status === 410) return undefined;
    const code = response.status === 401 || response.status === 403 ? 'PERMISSION_DENIED' : 'GENERIC';
    throw new ReadFailure(code, `the server answered ${response.status} for ${url}`);
  }

  return {
    async read(path) {
      const url = addressIn(base, path);
      if (running < MOST_REQUESTS) running++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await request(url);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else running--;
      }
    },
  };
}
