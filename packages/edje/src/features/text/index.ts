import { onAnyResize } from '../../dom/observe.ts';
import type { Feature } from '../feature.ts';
import { addFont, fontStyle, measureAgain, measureText, noticeNewFaces } from './fonts.ts';
import { textBehavior } from './sizing.ts';

// Node has no fonts to measure with, and nor has a server's stand-in for the DOM.
const hasFonts = !!globalThis.document?.fonts;

/** This feature measures fonts, and sizes TEXT parts. The DOM view installs their painters. */
export const textFeature: Feature = {
  name: 'text',
  partTypes: { TEXT: textBehavior },
  hooks: hasFonts ? { measureText } : {},
  paintHooks: { addFont, fontStyle, noticeNewFaces },
  start() {
    if (!hasFonts) return;
    document.fonts.addEventListener('loadingdone', measureAgain);
    onAnyResize(noticeNewFaces);
  },
};
