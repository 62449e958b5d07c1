// A browser that remembers a failed import also fails every module that imports the failed one. So a failed module is
// asked for under another URL, and a module that imports it is loaded as a copy that names that URL instead.
// This file must import nothing: see import-chunk.ts.

const STATIC_IMPORT = /(\b(?:from|import)\s*)["'](\.{0,2}\/[^"'\s]+)["']/g;
const DYNAMIC_IMPORT = /(\bimport\(\s*)["'`](\.{0,2}\/[^"'`\s]+)["'`]/g;
/** A bundler that merges a module into a larger chunk picks it out again, as in `.then((chunk) => chunk.a)`. */
const PICKED_EXPORT = /import\([^)]*\)\.then\([^.]*\.([\w$]+)/;

/** For each module, this holds the URL under which it has loaded, so that the page never runs two copies of one. */
const workingUrls = new Map<string, Promise<string>>();
let attempts = 0;

const load = (url: string): Promise<Record<string, unknown>> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url);

/** Gives a URL for the module that the browser has not yet seen fail. */
async function freshUrl(url: string, importers: readonly string[]): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url}`);
  const source = await response.text();
  const absolute = (specifier: string): string => new URL(specifier, url).href;

  const imports = new Map<string, string>();
  for (const [, , specifier] of source.matchAll(STATIC_IMPORT)) {
    imports.set(specifier!, await workingUrl(absolute(specifier!), [...importers, url]));
  }
  if ([...imports].every(([specifier, working]) => working === absolute(specifier))) {
    return `${url}${url.includes('?') ? '&' : '?'}retry=${++attempts}`;
  }
  const copy = source
    .replace(STATIC_IMPORT, (_, keyword: string, path: string) => keyword + JSON.stringify(imports.get(path)))
    .replace(DYNAMIC_IMPORT, (_, keyword: string, path: string) => keyword + JSON.stringify(absolute(path)))
    .replace(/\bimport\.meta\.url\b/g, () => JSON.stringify(url));
  return URL.createObjectURL(new Blob([copy], { type: 'text/javascript' }));
}

async function findWorkingUrl(url: string, importers: readonly string[]): Promise<string> {
  try {
    await load(url);
    return url;
  } catch {
    const fresh = await freshUrl(url, importers);
    await load(fresh);
    return fresh;
  }
}

function workingUrl(url: string, importers: readonly string[]): Promise<string> {
  if (importers.includes(url)) throw new Error(`${url} imports itself, so only reloading the page can load it`);
  if (!workingUrls.has(url)) {
    const finding = findWorkingUrl(url, importers);
    workingUrls.set(url, finding);
    finding.catch(() => workingUrls.delete(url));
  }
  return workingUrls.get(url)!;
}

/** Gives what the function whose text is `loader` would have given, had its import of `url` not failed. */
export async function importAgain(url: string, loader: string): Promise<unknown> {
  const chunk = await load(await workingUrl(url, []));
  const picked = PICKED_EXPORT.exec(loader)?.[1];
  return picked ? chunk[picked] : chunk;
}
