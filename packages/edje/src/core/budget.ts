import { warn } from '../util/report.ts';
import type { Instance } from './instance.ts';

/** Counts one more signal or program against the object's limit for this frame. Returns false once that is spent. */
export function spend({ root, plan }: Instance, counter: 'signalsSent' | 'programsRun', limit: number): boolean {
  if (root.budgetFrame !== root.clock.frame) {
    root.budgetFrame = root.clock.frame;
    root.signalsSent = root.programsRun = 0;
  }
  if (++root[counter] <= limit) return true;
  const what = counter === 'signalsSent' ? 'signals' : 'programs';
  if (root[counter] === limit + 1)
    warn('limit', `Group "${plan.name}" passed ${limit} ${what} in a frame; the rest are dropped.`);
  return false;
}
