import { EdjeLoadError } from '@elementary-dom/model';

type Retrier = typeof import('./import-again.ts');

const loadRetrier = (): Promise<Retrier> => import('./import-again.ts');
let retrier: Retrier | undefined;
let retrierFailures = 0;

/** Reads the path from a function that calls `import()`, as the bundler has left it. */
const specifierIn = (load: () => unknown): string | undefined => /import\(\s*["'`]([^"'`]+)/.exec(String(load))?.[1];

/** Browsers may remember a failed import for as long as the page lives, so this gets the module in another way. */
async function retry(failure: unknown, load: () => unknown): Promise<unknown> {
  const specifier = specifierIn(load);
  // Unlike `import.meta`, a stack gives this module's URL and troubles no bundler.
  const base = /https?:\S+?(?=:\d+:\d+)/.exec(new Error().stack ?? '')?.[0];
  if (!specifier || !base || !/imported module/.test(String(failure))) throw failure;

  // The code that retries is itself a chunk, but it imports nothing, so another URL is all that it needs.
  const url = new URL(specifierIn(loadRetrier)!, base);
  if (retrierFailures > 0) url.searchParams.set('retry', String(retrierFailures));
  retrier ??= (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href).catch(() => {
    retrierFailures++;
    throw failure;
  })) as Retrier;
  return retrier.importAgain(new URL(specifier, base).href, String(load));
}

/** Loads code that not every page needs. After a failure, a later call tries the network again. */
export async function importChunk<Module>(purpose: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return (await load().catch((failure) => retry(failure, load))) as Module;
  } catch (cause) {
    throw new EdjeLoadError('GENERIC', `the code for ${purpose} did not load: ${String(cause)}`, { cause });
  }
}
