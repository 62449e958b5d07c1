import type { Feature } from '../feature.ts';
import { textFeature } from '../text/index.ts';
import { TextblockFiller } from './dom/filler.ts';
import { blockStyle, TextblockPainter } from './dom/painter.ts';
import { textblockBehavior } from './sizing.ts';

/** This feature adds TEXTBLOCK parts, with their markup, anchors and editing. */
export const textblockFeature: Feature = {
  name: 'textblock',
  needs: [textFeature],
  partTypes: { TEXTBLOCK: textblockBehavior },
  painters: { TEXTBLOCK: TextblockPainter },
  fillers: { TEXTBLOCK: TextblockFiller },
  paintHooks: { blockStyle },
};
