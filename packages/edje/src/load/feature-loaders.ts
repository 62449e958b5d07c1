import type { Feature } from '@elementary-dom/model';

/** Each path is written out, so that every bundler finds the module and makes a chunk of it. */
export const FEATURE_LOADERS: Partial<Record<Feature, () => Promise<unknown>>> = {
  /** BOX and TABLE parts. */
  container: () => import('../features/container.ts'),
  /** Transitions beyond the four plain ones. */
  curves: () => import('../features/curves.ts'),
  /** EXTERNAL parts. */
  external: () => import('../features/external.ts'),
  /** GROUP parts. */
  group: () => import('../features/group.ts'),
  /** IMAGE and VECTOR parts. */
  image: () => import('../features/image.ts'),
  /** Rotation, zoom and perspective. */
  map: () => import('../features/map.ts'),
  /** PARAM_COPY and PARAM_SET. */
  parameters: () => import('../features/parameters.ts'),
  /** PROXY parts. */
  proxy: () => import('../features/proxy.ts'),
  /** Embryo. */
  script: () => import('../features/script.ts'),
  /** Samples, tones, vibration and plugins. */
  sound: () => import('../features/sound.ts'),
  /** Shadows, outlines, fit and ellipsis of TEXT parts. */
  'text-effects': () => import('../features/text-effects.ts'),
  /** TEXTBLOCK parts. */
  textblock: () => import('../features/textblock.ts'),
};
