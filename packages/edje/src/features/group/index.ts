import type { Feature } from '../feature.ts';
import { nestedFeature } from '../nested/index.ts';
import { groupBehavior } from './sizing.ts';

/** This feature adds GROUP parts. */
export const groupFeature: Feature = {
  name: 'group',
  needs: [nestedFeature],
  partTypes: { GROUP: groupBehavior },
};
