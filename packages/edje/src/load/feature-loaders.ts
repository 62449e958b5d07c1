import type { Feature } from '@elementary-dom/model';
import { hooks } from '../core/hooks.ts';
import { importChunk } from './import-chunk.ts';

const small = (): Promise<unknown> => import('./small-features.ts');

/** Each path is written out, so that every bundler finds the module and makes a chunk of it. */
const LOADERS: Record<Feature, () => Promise<unknown>> = {
  image: () => import('../entries/image.ts'),
  proxy: () => import('../entries/proxy.ts'),
  script: () => import('../entries/script.ts'),
  textblock: () => import('../entries/textblock.ts'),
  container: small,
  curves: small,
  external: small,
  group: small,
  map: small,
  parameters: small,
  sound: small,
  'text-effects': small,
};

/** Fetches and installs features. With no names, it loads them all. */
export function loadFeatures(names = Object.keys(LOADERS) as readonly Feature[]): Promise<unknown> {
  const purposeOf = (load: unknown): string => names.filter((name) => LOADERS[name] === load).join(', ');
  return Promise.all(
    [...new Set(names.map((name) => LOADERS[name]))].map((load) => importChunk(purposeOf(load), load)),
  );
}

/** Fetches and installs the DOM view, unless the page has it. */
export async function loadDomView(): Promise<void> {
  if (!hooks.createView) await importChunk('layout by script', () => import('./dom-view.ts'));
}
