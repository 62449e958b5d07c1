import { loadEdje, type EdjeFile, type EdjeSource } from '@elementary-dom/edje/toolkit';

const loading = new Map<string, Promise<EdjeFile>>();
const loaded = new Map<string, WeakRef<EdjeFile>>();

async function load(source: EdjeSource): Promise<EdjeFile> {
  const file = await loadEdje(source);
  if (file.features.includes('external')) await import('../externals/index.ts');
  return file;
}

/** Layouts that name one URL share one download, and the file for as long as any of them shows it. */
export async function loadLayoutFile(source: EdjeSource): Promise<EdjeFile> {
  if (typeof source !== 'string' && !(source instanceof URL)) return load(source);
  const url = URL.canParse(source, document.baseURI) ? new URL(source, document.baseURI).href : `${source}`;
  const known = loaded.get(url)?.deref() ?? loading.get(url);
  if (known) return known;
  const started = load(url);
  loading.set(url, started);
  try {
    const file = await started;
    loaded.set(url, new WeakRef(file));
    return file;
  } finally {
    loading.delete(url);
  }
}
