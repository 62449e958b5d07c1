import type { Feature } from '../feature.ts';
import { nestedFeature } from '../nested/index.ts';
import { externalBehavior } from './behavior.ts';

/** This feature adds EXTERNAL parts, which hold content of a type that the page has registered. */
export const externalFeature: Feature = {
  name: 'external',
  needs: [nestedFeature],
  partTypes: { EXTERNAL: externalBehavior },
};
