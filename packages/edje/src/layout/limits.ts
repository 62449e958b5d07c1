import type { LivePart } from '../core/live-part.ts';
import { emit } from '../core/signals.ts';

const reported = new WeakMap<LivePart, (string | undefined)[]>();

/** Sends "limit,width,over" and its kin when a part with `limit` crosses zero. */
export function reportLimits(part: LivePart): void {
  const { limit } = part.state;
  if (!limit[0] && !limit[1]) return void reported.delete(part);
  const before = reported.get(part);
  const now = (['width', 'height'] as const).map((side, axis) => {
    const length = part.solved[side];
    const signal = limit[axis] ? `limit,${side},${length > 0 ? 'over' : length < 0 ? 'below' : 'zero'}` : undefined;
    if (signal && signal !== before?.[axis]) emit(part.instance, signal, part.model.name);
    return signal;
  });
  reported.set(part, now);
}
