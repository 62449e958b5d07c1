import { MAX_TIMERS } from '@elementary-dom/model';
import type { Timer } from '../clock/clock.ts';
import { warn } from '../util/report.ts';
import type { Instance } from './instance.ts';

/** Calls `run` after some seconds, unless the instance is closed first. Past the limit it warns and gives nothing. */
export function startTimer(instance: Instance, seconds: number, run: () => void, tag?: unknown): Timer | undefined {
  const timers = (instance.timers ??= new Set());
  if (timers.size >= MAX_TIMERS) {
    warn('limit', `Group "${instance.plan.name}" has ${MAX_TIMERS} timers waiting; further ones are dropped.`);
    return undefined;
  }
  const timer = instance.clock.after(seconds, () => {
    timers.delete(timer);
    run();
  });
  timer.tag = tag;
  timers.add(timer);
  return timer;
}

export function cancelTimer(instance: Instance, timer: Timer): void {
  instance.timers?.delete(timer);
  instance.clock.cancel(timer);
}
