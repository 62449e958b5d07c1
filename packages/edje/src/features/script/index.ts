import type { Feature } from '../feature.ts';
import { nestedFeature } from '../nested/index.ts';
import { NATIVES } from './natives/index.ts';
import { swallowBehavior } from './natives/swallow.ts';
import { Script } from './runtime/script.ts';

/** This feature runs a group's Embryo script. */
export const scriptFeature: Feature = {
  name: 'script',
  needs: [nestedFeature],
  hooks: { createScript: (instance) => new Script(instance, NATIVES), scriptedPartTypes: { SWALLOW: swallowBehavior } },
};
