import type { Feature } from '../feature.ts';
import { textFeature } from '../text/index.ts';
import { TextblockFiller } from './dom/filler.ts';
import { textblockBehavior } from './sizing.ts';

/** This is all of the textblock feature but its painter, which a group that has a style sheet does not need. */
export const cssTextblockFeature: Feature = {
  name: 'css-textblock',
  needs: [textFeature],
  partTypes: { TEXTBLOCK: textblockBehavior },
  fillers: { TEXTBLOCK: TextblockFiller },
};
