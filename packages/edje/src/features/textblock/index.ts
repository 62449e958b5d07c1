import type { Feature } from '../feature.ts';
import { textFeature } from '../text/index.ts';
import { TextblockPainter } from './dom/painter.ts';
import { textblockBehavior } from './sizing.ts';

/** This feature adds TEXTBLOCK parts, with their markup, anchors and editing. */
export const textblockFeature: Feature = {
  name: 'textblock',
  needs: [textFeature],
  partTypes: { TEXTBLOCK: textblockBehavior },
  painters: { TEXTBLOCK: TextblockPainter },
};
