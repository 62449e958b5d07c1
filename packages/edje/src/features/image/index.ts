import type { Feature } from '../feature.ts';
import { applyMask, isOpaqueAt } from './mask.ts';
import { ImagePainter } from './painter.ts';
import { imageBehavior, vectorBehavior } from './sizing.ts';
import { imageUrl } from './url.ts';

/** This feature adds IMAGE and VECTOR parts, and the masks that they make as clippers. */
export const imageFeature: Feature = {
  name: 'image',
  partTypes: { IMAGE: imageBehavior, VECTOR: vectorBehavior },
  hooks: { isOpaqueAt },
  painters: { IMAGE: ImagePainter, VECTOR: ImagePainter },
  paintHooks: { mask: applyMask, imageUrl },
};
