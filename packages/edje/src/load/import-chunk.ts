import { EdjeLoadError } from '@elementary-dom/model';

/** This counts, for each chunk, how many of our own requests for it have failed. */
const failures = new Map<string, number>();

/** Browsers may remember a failed import for as long as the page lives, so this asks again under another URL. */
async function importAfresh(failure: unknown, load: () => unknown): Promise<unknown> {
  const [, url, file] = /imported module: (\S+\/([^/\s]+))$/.exec(String(failure)) ?? [];
  // Firefox may name a module that the chunk imports, and a bundler may wrap the chunk: neither can stand in for it.
  if (!url || !String(load).includes(`/${file}`) || String(load).includes('.then(')) throw failure;
  const count = failures.get(url) ?? 0;
  try {
    return await import(
      /* @vite-ignore */ /* webpackIgnore: true */ `${url}${url.includes('?') ? '&' : '?'}retry=${count}`
    );
  } catch (error) {
    failures.set(url, count + 1);
    throw error;
  }
}

/** Loads code that not every page needs. After a failure, a later call tries the network again. */
export async function importChunk<Module>(purpose: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return (await load().catch((failure) => importAfresh(failure, load))) as Module;
  } catch (cause) {
    throw new EdjeLoadError('GENERIC', `the code for ${purpose} did not load: ${String(cause)}`, { cause });
  }
}
