import type { Curve } from '@elementary-dom/model';
import { hooks } from '../core/hooks.ts';

export const accelerate = (position: number): number => 1 - Math.cos((position * Math.PI) / 2);

hooks.curves.accelerate = accelerate;
hooks.curves.decelerate = (position) => Math.sin((position * Math.PI) / 2);
hooks.curves.sinusoidal = (position) => accelerate(position * 2) / 2;

/** Maps the share of time that has passed to the share of the way. Curves with factors need `features/curves.ts`. */
export function ease(curve: Curve, position: number, factors: readonly number[] = []): number {
  if (!(position > 0)) return 0;
  return position >= 1 ? 1 : (hooks.curves[curve]?.(position, factors) ?? position);
}
