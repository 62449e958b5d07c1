import type { Curve, Transition } from '@elementary-dom/model';
import { choice, flag, keywords, pair, real, type Argument } from './arguments.ts';

/** How many numbers of its own each curve takes. */
export const FACTOR_COUNTS: Record<Curve, number> = {
  linear: 0,
  sinusoidal: 0,
  accelerate: 0,
  decelerate: 0,
  'accelerate-factor': 1,
  'decelerate-factor': 1,
  'sinusoidal-factor': 1,
  'divisor-interp': 2,
  bounce: 2,
  spring: 2,
  'cubic-bezier': 4,
};

export const CURVES: Record<string, Curve> = {
  ...keywords(...(Object.keys(FACTOR_COUNTS) as Curve[])),
  LIN: 'linear',
  SIN: 'sinusoidal',
  ACCEL: 'accelerate',
  DECEL: 'decelerate',
  ACCEL_FAC: 'accelerate-factor',
  DECEL_FAC: 'decelerate-factor',
  SIN_FAC: 'sinusoidal-factor',
  DIVIS: 'divisor-interp',
};

const curveName = choice(CURVES);
const seconds = real(0);
const factor = real();

export const delay = pair(seconds);

export const transition: Argument<Transition> = {
  usage: 'CURVE seconds [factors] [CURRENT] [USE_DURATION_FACTOR 0|1]',
  read(input) {
    const curve = curveName.read(input);
    const duration = seconds.read(input);
    const factors = Array.from({ length: FACTOR_COUNTS[curve] }, () => factor.read(input));
    while (factors.at(-1) === 0) factors.pop();
    const result = { curve, duration, factors, fromCurrent: false, useDurationFactor: false };
    for (let option; (option = input.peek()?.text) === 'CURRENT' || option === 'USE_DURATION_FACTOR';) {
      input.take();
      if (option === 'CURRENT') result.fromCurrent = true;
      else result.useDurationFactor = flag.read(input);
    }
    return result;
  },
};
