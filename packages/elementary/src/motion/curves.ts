import { CURVE_NAMES, easeAlong } from '@elementary-dom/edje/toolkit';
import { oneOf } from '../support/checks.ts';

/** Ecore's position maps, which are also the curves of a theme's transitions. */
export type PositionMap = Parameters<typeof easeAlong>[0];

export const TWEEN_MODES = {
  linear: 'linear',
  sinusoidal: 'sinusoidal-factor',
  decelerate: 'decelerate-factor',
  accelerate: 'accelerate-factor',
  'divisor-interp': 'divisor-interp',
  bounce: 'bounce',
  spring: 'spring',
  'cubic-bezier': 'cubic-bezier',
} as const satisfies Record<string, PositionMap>;

export type TweenMode = keyof typeof TWEEN_MODES;

export const mapPosition = (position: number, map: PositionMap, factors: readonly number[]): number =>
  easeAlong(oneOf('position map', map, CURVE_NAMES), position, factors);

/** How far the browser's copy of a curve may stray from it: just over the ripple of EFL's cosine, which is left out. */
const TOLERANCE = 0.004;
/** A curve with a jump is split no finer than this. */
const FINEST = 2 ** -12;
/** Short enough for the speed to seem to change smoothly. */
const COARSEST = 2 ** -7;

/** A CSS `linear()` easing that follows `curve`, so that the compositor can run it. */
export function toEasing(curve: (position: number) => number): string {
  const stops = [`${curve(0)} 0%`];
  function follow(from: number, to: number): void {
    const [start, end, span] = [curve(from), curve(to), to - from];
    const strays = (share: number): boolean =>
      Math.abs(curve(from + span * share) - start - (end - start) * share) > TOLERANCE;
    if (span > COARSEST || (span > FINEST && [0.25, 0.5, 0.75].some(strays))) {
      follow(from, from + span / 2);
      follow(from + span / 2, to);
    } else stops.push(`${+end.toFixed(6)} ${to * 100}%`);
  }
  follow(0, 1);
  return `linear(${stops.join()})`;
}

export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;
