import type { Feature } from '../feature.ts';
import { FACTOR_CURVES } from './factor-curves.ts';

/** This feature adds the transition curves that take factors. */
export const curvesFeature: Feature = {
  name: 'curves',
  curves: FACTOR_CURVES,
};
