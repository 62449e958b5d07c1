import type { Curve } from '@elementary-dom/model';
import { hooks, type Curves } from '../core/hooks.ts';

/**
 * This is EFL's cosine, which strays from the true one by up to 0.003. It has 1,024 steps to a right angle, found with
 * 1/π in 16 bits. Up to that angle it slopes the wrong way between them, and past that angle it is one step behind.
 */
export function cosine(angle: number): number {
  const steps = (Math.abs(angle) % Math.PI) * (20861 / 32);
  const read = steps < 1024 ? steps - 2 * (steps % 1) : steps < 1025 ? steps : steps - 1;
  return Math.sign(Math.cos(angle)) * Math.cos((read * Math.PI) / 2048) * (steps < 1024 ? 1 : -1);
}

export const accelerate = (position: number): number => 1 - cosine((position * Math.PI) / 2);

const PLAIN_CURVES: Curves = {
  accelerate,
  decelerate: (position) => 1 - accelerate(1 - position),
  sinusoidal: (position) => accelerate(position * 2) / 2,
};

/** Maps the share of time that has passed to the share of the way. The curves that take factors are a feature. */
export function ease(
  curve: Curve,
  position: number,
  factors: readonly number[] = [],
  factorCurves = hooks.curves,
): number {
  if (!(position > 0)) return 0;
  return position >= 1 ? 1 : ((PLAIN_CURVES[curve] ?? factorCurves[curve])?.(position, factors) ?? position);
}
