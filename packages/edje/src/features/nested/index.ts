import type { Feature } from '../feature.ts';
import { findNested, routeSignal } from './paths.ts';

/** Every feature that puts something inside a part needs this one, which follows paths into it. */
export const nestedFeature: Feature = {
  name: 'nested',
  hooks: { findNested, routeSignal },
};
