import type { Feature } from '../feature.ts';
import { nestedFeature } from '../nested/index.ts';
import { ContainerFiller } from './filler.ts';
import { containerBehavior } from './sizing.ts';

/** This feature adds BOX and TABLE parts. */
export const containerFeature: Feature = {
  name: 'container',
  needs: [nestedFeature],
  partTypes: { BOX: containerBehavior, TABLE: containerBehavior },
  fillers: { BOX: ContainerFiller, TABLE: ContainerFiller },
};
