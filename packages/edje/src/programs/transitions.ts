import type { Program } from '@elementary-dom/model';
import { EPSILON, type Ticker } from '../clock/clock.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { shared } from '../core/shared.ts';
import { applyStates, findState, setPosition, setState } from '../core/states.ts';
import { snapshotOf } from '../layout/blend.ts';
import { solvedForNow } from '../layout/solve.ts';
import { ease } from './curves.ts';
import { runFollowers, targetsOf } from './run.ts';

/** A STATE_SET program on its way. */
export interface Running {
  program: Program;
  targets: LivePart[];
  start: number;
}

/** An instance's running programs. It exists only while there are some. */
export interface Playback {
  running: Set<Running>;
  ticker: Ticker;
  pausedAt: number;
}

/** Puts a running program's parts in their end state. The programs after it do not run. */
export function endTransition(instance: Instance, running: Running): void {
  const [name, value] = running.program.args as [string, number];
  for (const part of running.targets) {
    setState(part, name, value);
    part.running = undefined;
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
    const length = duration * (useDurationFactor ? (shared.durationFactor ?? 0) : 1);
    const elapsed = now - running.start;
    if (elapsed + EPSILON < length) {
      const position = ease(curve, elapsed / length, factors);
      for (const part of running.targets) setPosition(part, position);
    } else {
      endTransition(instance, running);
      runFollowers(instance, running.program);
    }
  }
}

function play(instance: Instance, running: Running): void {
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

/** The STATE_SET action. Returns whether it is over already. */
export function changeState(instance: Instance, program: Program): boolean {
  const [name, value] = program.args as [string, number];
  const { duration, fromCurrent } = program.transition;
  const targets = targetsOf(instance, program);
  const glides = duration > 0 && instance.glides;
  const running = glides ? { program, targets, start: instance.clock.now } : undefined;
  for (const part of targets) {
    if (running)
      part.snapshot = fromCurrent && part.model.type !== 'SPACER' ? snapshotOf(solvedForNow(part)) : undefined;
    if (part.running && part.running !== running) endTransition(instance, part.running);
    if (running) {
      applyStates(part, part.from, findState(part, name, value));
      setPosition(part, 0);
      part.running = running;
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
