import type { Feature } from '../feature.ts';
import { cutText, fitText } from './fit.ts';
import { effectPadding } from './padding.ts';
import { paintTextEffect } from './painter.ts';

/** This feature adds what plain labels do not need: outlines, shadows, glows, `fit`, and an ellipsis before the end. */
export const textEffectsFeature: Feature = {
  name: 'text-effects',
  hooks: { fitText, textPadding: ({ model }) => effectPadding(model.effect, model.shadowDirection) },
  paintHooks: { cutText, textEffect: paintTextEffect },
};
