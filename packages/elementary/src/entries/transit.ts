export { Transit, type TransitOptions } from '../motion/transit.ts';
export type { TweenMode } from '../motion/curves.ts';
export type { WipeDirection, WipeType } from '../motion/effects.ts';
export type { FlipAxis } from '../motion/pair-effects.ts';
export type { TransitEffect } from '../motion/track.ts';
