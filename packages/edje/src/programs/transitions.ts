import type { Program } from '@elementary-dom/model';
import { EPSILON } from '../clock/clock.ts';
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { pageSettings } from '../core/page-settings.ts';
import type { RunningTransition } from '../core/playback.ts';
import { applyStates, findState, setPosition, setState } from '../core/states.ts';
import { ease } from './curves.ts';

export const targetsOf = ({ parts }: Instance, { targets }: Program): LivePart[] =>
  targets.map((index) => parts[index]!).filter(Boolean);

/** Puts a running program's parts in their end state. The programs after it do not run. */
export function endTransition(instance: Instance, running: RunningTransition): void {
  const [name, value] = running.program.args as [string, number];
  for (const part of running.targets) {
    setState(part, name, value);
    part.transition = undefined;
  }
  instance.playback?.running.delete(running);
  if (instance.playback?.running.size === 0) stopPlayback(instance);
}

export function stopPlayback(instance: Instance): void {
  if (instance.playback) instance.clock.removeTicker(instance.playback.ticker);
  instance.playback = undefined;
}

/** Moves every running program to where it is at `now`. */
export function advanceTransitions(instance: Instance, now: number): void {
  for (const running of [...(instance.playback?.running ?? [])]) {
    if (!instance.playback?.running.has(running)) continue;
    const { curve, duration, factors, useDurationFactor } = running.program.transition;
    const length = duration * (useDurationFactor ? (pageSettings.durationFactor ?? 0) : 1);
    const elapsed = now - running.start;
    if (elapsed + EPSILON < length) {
      const position = ease(curve, elapsed / length, factors);
      for (const part of running.targets) setPosition(part, position);
    } else {
      endTransition(instance, running);
      running.onFinish();
    }
  }
}

function play(instance: Instance, running: RunningTransition): void {
  const { clock } = instance;
  instance.playback ??= {
    running: new Set(),
    ticker: (now) => advanceTransitions(instance, now),
    pausedAt: clock.now,
  };
  instance.playback.running.add(running);
  if (instance.paused) running.start = instance.playback.pausedAt;
  else clock.addTicker(instance.playback.ticker);
}

/** Runs the STATE_SET action, and returns whether it is over already. If it is not, `onFinish` is called at its end. */
export function changeState(instance: Instance, program: Program, onFinish: () => void): boolean {
  const [name, value] = program.args as [string, number];
  const { duration, fromCurrent } = program.transition;
  const targets = targetsOf(instance, program);
  const takesTime = duration > 0 && instance.usesTransitions;
  const running = takesTime ? { program, targets, start: instance.clock.now, onFinish } : undefined;
  const snapshotOf = running && fromCurrent ? hooks.solver?.startSnapshots(instance) : undefined;
  for (const part of targets) {
    if (running) part.snapshot = part.model.type === 'SPACER' ? undefined : snapshotOf?.(part);
    if (part.transition && part.transition !== running) endTransition(instance, part.transition);
    if (running) {
      applyStates(part, part.from, findState(part, name, value));
      setPosition(part, 0);
      part.transition = running;
    } else setState(part, name, value);
  }
  if (running) play(instance, running);
  return !running;
}

export function setPaused(instance: Instance, paused: boolean): void {
  const { playback, clock } = instance;
  if (instance.paused === paused) return;
  instance.paused = paused;
  if (!playback) return;
  if (paused) {
    playback.pausedAt = clock.now;
    clock.removeTicker(playback.ticker);
  } else {
    for (const running of playback.running) running.start += clock.now - playback.pausedAt;
    clock.addTicker(playback.ticker);
  }
}
