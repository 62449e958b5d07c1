import type { Program } from '@elementary-dom/model';
import { EPSILON } from '../clock/clock.ts';
import { hooks } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { lengthOfTransition, type Playback, type RunningTransition } from '../core/playback.ts';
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

/** Tells whether the browser plays the instance's transitions, with nobody waiting for their frames. */
const isPlayedByBrowser = (instance: Instance): boolean =>
  instance.solvesLazily && instance.clock.keepsDisplayPace && !instance.isWatched;

function rest({ clock, playback }: Instance): void {
  if (playback?.timer) clock.cancel(playback.timer);
  else if (playback) clock.removeTicker(playback.ticker);
  if (playback) playback.timer = undefined;
}

/** Has the transitions advanced in every frame, or only when the first of them ends. */
export function schedulePlayback(instance: Instance): void {
  const { clock, playback } = instance;
  rest(instance);
  if (!playback || instance.paused) return;
  if (!isPlayedByBrowser(instance)) return clock.addTicker(playback.ticker);
  const due = Math.min(...[...playback.running].map((running) => running.start + lengthOfTransition(running)));
  playback.timer = clock.after(due - clock.now, () => {
    advanceTransitions(instance, Math.max(due, clock.now));
    schedulePlayback(instance);
  });
}

export function stopPlayback(instance: Instance): void {
  rest(instance);
  instance.playback = undefined;
}

function positionAt(running: RunningTransition, now: number): number {
  const { curve, factors } = running.program.transition;
  return ease(curve, (now - running.start) / lengthOfTransition(running), factors);
}

function moveTargets(running: RunningTransition, now: number): void {
  const position = positionAt(running, now);
  for (const part of running.targets) setPosition(part, position);
}

/** Moves every running program to where it is at `now`. */
export function advanceTransitions(instance: Instance, now: number): void {
  for (const running of [...(instance.playback?.running ?? [])]) {
    if (!instance.playback?.running.has(running)) continue;
    if (now - running.start + EPSILON < lengthOfTransition(running)) moveTargets(running, now);
    else {
      endTransition(instance, running);
      running.onFinish();
    }
  }
}

function play(instance: Instance, running: RunningTransition): void {
  const { clock } = instance;
  const playback: Playback = (instance.playback ??= {
    running: new Set(),
    ticker: (now) => advanceTransitions(instance, now),
    catchUp: () => playback.running.forEach((each) => moveTargets(each, clock.now)),
    pausedAt: clock.now,
  });
  playback.running.add(running);
  if (instance.paused) running.start = playback.pausedAt;
  schedulePlayback(instance);
}

/** Where the browser plays a CURRENT transition, the place that it starts from is solved only if geometry is read. */
function noteMidway(part: LivePart, isWanted: boolean): void {
  const { instance, from, to, transition } = part;
  const now = instance.paused ? instance.playback?.pausedAt : instance.clock.now;
  if (isWanted && to && transition) part.midway = { from, to, position: positionAt(transition, now!) };
  else part.midway &&= undefined;
}

/** Runs the STATE_SET action, and returns whether it is over already. If it is not, `onFinish` is called at its end. */
export function changeState(instance: Instance, program: Program, onFinish: () => void): boolean {
  const [name, value] = program.args as [string, number];
  const { duration, fromCurrent } = program.transition;
  const targets = targetsOf(instance, program);
  const takesTime = duration > 0 && instance.usesTransitions;
  const running = takesTime ? { program, targets, start: instance.clock.now, onFinish } : undefined;
  const isDeferred = isPlayedByBrowser(instance);
  const snapshotOf = running && fromCurrent && !isDeferred ? hooks.solver?.startSnapshots(instance) : undefined;
  for (const part of targets) {
    if (running) part.snapshot = part.model.type === 'SPACER' ? undefined : snapshotOf?.(part);
    if (running) noteMidway(part, fromCurrent && isDeferred);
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
  if (paused && playback.timer) playback.catchUp();
  if (paused) playback.pausedAt = clock.now;
  else for (const running of playback.running) running.start += clock.now - playback.pausedAt;
  schedulePlayback(instance);
  if (instance.view?.isLaidOutByCss) instance.move();
}
