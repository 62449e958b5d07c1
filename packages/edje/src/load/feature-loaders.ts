import type { Feature } from '@elementary-dom/model';
import { importChunk } from './import-chunk.ts';

/** Each path is written out, so that every bundler finds the module and makes a chunk of it. */
const LOADERS: Record<Feature, () => Promise<unknown>> = {
  container: () => import('../features/container.ts'),
  curves: () => import('../features/curves.ts'),
  external: () => import('../features/external.ts'),
  group: () => import('../features/group.ts'),
  image: () => import('../features/image.ts'),
  map: () => import('../features/map.ts'),
  parameters: () => import('../features/parameters.ts'),
  proxy: () => import('../features/proxy.ts'),
  script: () => import('../features/script.ts'),
  sound: () => import('../features/sound.ts'),
  'text-effects': () => import('../features/text-effects.ts'),
  textblock: () => import('../features/textblock.ts'),
};

export const loadFeatures = (names: readonly Feature[]): Promise<unknown> =>
  Promise.all(names.map((name) => importChunk(name, LOADERS[name])));
