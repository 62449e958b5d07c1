import type { Feature } from '../feature.ts';
import { SOUND_ACTIONS } from './actions.ts';

/** This feature adds the actions that reach outside the page's picture: samples, tones, vibration and plugins. */
export const soundFeature: Feature = {
  name: 'sound',
  actions: SOUND_ACTIONS,
};
