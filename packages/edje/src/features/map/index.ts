import type { Feature } from '../feature.ts';
import { mapBehavior, unmap } from './behavior.ts';
import { paintMap } from './painter.ts';

/** This feature adds the `map` block: rotation, zoom, light, perspective and back-face culling. */
export const mapFeature: Feature = {
  name: 'map',
  hooks: { map: mapBehavior, unmap },
  paintHooks: { map: paintMap },
};
