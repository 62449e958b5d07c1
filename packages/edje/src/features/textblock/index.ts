import type { Feature } from '../feature.ts';
import { blockStyle, TextblockPainter } from './dom/painter.ts';
import { cssTextblockFeature } from './for-css.ts';

/** This feature adds TEXTBLOCK parts, with their markup, anchors and editing. */
export const textblockFeature: Feature = {
  name: 'textblock',
  needs: [cssTextblockFeature],
  painters: { TEXTBLOCK: TextblockPainter },
  paintHooks: { blockStyle },
};
