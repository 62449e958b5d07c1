// The transition curves that take factors.
import { CURVES, type Curve } from '@elementary-dom/model';
import type { Curves } from '../../core/hooks.ts';
import { accelerate, cosine, ease } from '../../programs/curves.ts';
import { mix } from '../../util/numbers.ts';

/** A factor of 0 is linear, 1 is `accelerate`, 2 is its square, and so on. Fractions lie between. */
function accelerateBy(position: number, factor: number): number {
  const power = Math.trunc(factor);
  const base = accelerate(position);
  const lower = power > 0 ? base ** power : position;
  return mix(lower, base ** (Math.max(power, 0) + 1), factor - power);
}

/** Starts at the gradient `divisor`, and gives way to the straight line as `position` to the `power` grows. */
const divisorInterp = (position: number, divisor: number, power: number): number =>
  mix(position * divisor, position, position ** Math.max(0, Math.trunc(power)));

/** Gives a wave from 1 to 0 that crosses zero `swings` times, each swing lower than the last. */
function wave(position: number, decay: number, swings: number): number {
  const count = Math.max(0, Math.trunc(swings));
  const time = divisorInterp(position, 0.5, 3);
  const swing = Math.trunc((Math.trunc(time * (count * 2 + 1)) + 1) / 2);
  return cosine(time * Math.PI * (count + 0.5)) * accelerateBy(1 - swing / (count + 1), decay);
}

const bezier = (t: number, first: number, second: number): number =>
  3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3;

function cubicBezier(position: number, [x1 = 0, y1 = 0, x2 = 0, y2 = 0]: readonly number[]): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2;
    if (bezier(middle, x1, x2) < position) low = middle;
    else high = middle;
  }
  return bezier(low, y1, y2);
}

export const FACTOR_CURVES: Curves = {
  'accelerate-factor': (position, [factor = 0]) => accelerateBy(position, factor),
  'decelerate-factor': (position, [factor = 0]) => 1 - accelerateBy(1 - position, factor),
  'sinusoidal-factor': (position, [factor = 0]) =>
    position < 0.5 ? accelerateBy(position * 2, factor) / 2 : 1 - accelerateBy(2 - position * 2, factor) / 2,
  'divisor-interp': (position, [divisor = 0, power = 0]) => divisorInterp(position, divisor, power),
  bounce: (position, [decay = 0, bounces = 0]) => 1 - Math.abs(wave(position, decay, bounces)),
  spring: (position, [decay = 0, swings = 0]) => 1 - wave(position, decay, swings),
  'cubic-bezier': cubicBezier,
};

export const CURVE_NAMES: readonly Curve[] = CURVES;

/** Follows any curve as `ease` does, whether or not the feature is installed. */
export const easeAlong = (curve: Curve, position: number, factors: readonly number[] = []): number =>
  ease(curve, position, factors, FACTOR_CURVES);
