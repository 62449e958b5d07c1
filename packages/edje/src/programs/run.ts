import { MAX_PROGRAM_DEPTH, MAX_PROGRAMS_PER_FRAME, type Program } from '@elementary-dom/model';
import { spend } from '../core/budget.ts';
import { nudgeDrag, placeDrag } from '../core/drag.ts';
import { hooks, warnOfUnloaded } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { emit } from '../core/signals.ts';
import { cancelTimer, startTimer } from '../core/timers.ts';
import { clamp } from '../util/numbers.ts';
import { warn } from '../util/report.ts';
import { changeState, endTransition, targetsOf } from './transitions.ts';

/** Ends a program that is running, and forgets one that is waiting to. */
export function stopProgram(instance: Instance, program: Program | undefined): void {
  for (const running of instance.playback?.running ?? [])
    if (running.program === program) endTransition(instance, running);
  for (const timer of instance.timers ?? []) if (program && timer.tag === program) cancelTimer(instance, timer);
}

export function focusPart(instance: Instance, part: LivePart | undefined): void {
  const before = instance.focusedPart;
  if (before === part) return;
  if (before) emit(instance, 'focus,part,out', before.model.name);
  instance.focusedPart = part;
  if (part) emit(instance, 'focus,part,in', part.model.name);
}

const freeDragables = (targets: LivePart[]): LivePart[] => targets.filter(({ drag }) => drag?.presses === 0);

function act(instance: Instance, program: Program, emission: string, source: string): void {
  const { action } = program;
  const [first, second] = program.args as [string & number, string & number];
  const targets = targetsOf(instance, program);
  switch (action) {
    case 'NONE':
      return;
    case 'ACTION_STOP':
      return program.targets.forEach((index) => stopProgram(instance, instance.group.programs[index]));
    case 'SIGNAL_EMIT':
      if (program.targets.length === 0) return emit(instance, first, second);
      return targets.forEach((target) => emit(instance, first, second, target));
    case 'DRAG_VAL_SET':
      return freeDragables(targets).forEach((part) =>
        placeDrag(part, [clamp(first, 0, 1), clamp(second, 0, 1)], 'set'),
      );
    case 'DRAG_VAL_STEP':
    case 'DRAG_VAL_PAGE': {
      const unit = action === 'DRAG_VAL_STEP' ? 'step' : 'page';
      return freeDragables(targets).forEach((part) => nudgeDrag(part, unit, [first, second], true));
    }
    case 'SCRIPT':
      return instance.script?.runProgram(instance.group.programs.indexOf(program), emission, source);
    case 'FOCUS_SET':
      return (targets.length > 0 ? targets : [undefined]).forEach((part) => focusPart(instance, part));
    case 'FOCUS_OBJECT':
      for (const { content } of targets.length > 0 ? targets : instance.parts) {
        (content?.element as HTMLElement | undefined)?.[targets.length > 0 ? 'focus' : 'blur']();
      }
      return;
    default:
      return hooks.actions[action] ? hooks.actions[action](instance, program) : warnOfUnloaded(instance, action);
  }
}

let depth = 0;
/** Once a chain of programs is too deep, none of it goes on. */
let isUnwinding = false;

function runNow(instance: Instance, program: Program, emission: string, source: string): void {
  if (instance.destroyed || isUnwinding || !spend(instance, 'programsRun', MAX_PROGRAMS_PER_FRAME)) return;
  if (depth >= MAX_PROGRAM_DEPTH) {
    isUnwinding = true;
    // With animation off, every endless animation ends here, by design.
    if (instance.usesTransitions) {
      warn('limit', `Program "${program.name}" of group "${instance.plan.name}" is in a loop that takes no time.`);
    }
    return;
  }
  depth++;
  try {
    if (program.action !== 'STATE_SET') act(instance, program, emission, source);
    else if (!changeState(instance, program, () => runFollowers(instance, program))) return;
    runFollowers(instance, program);
  } finally {
    if (--depth === 0) isUnwinding = false;
  }
}

/** Runs a program, after its `in` if it has one. */
export function runProgram(instance: Instance, program: Program, emission = '', source = ''): void {
  const [least, spread] = program.delay;
  if (least > 0 && spread >= 0) {
    startTimer(instance, least + spread * Math.random(), () => runNow(instance, program, '', ''), program);
  } else runNow(instance, program, emission, source);
}

function runFollowers(instance: Instance, { after }: Program): void {
  for (const index of after) {
    const next = instance.group.programs[index];
    if (next) runProgram(instance, next);
  }
}

function passesFilter({ parts, plan }: Instance, { filter }: Program, source: string): boolean {
  const part = filter.state ? parts[plan.partIndexes.get(filter.part || source) ?? -1] : undefined;
  return !part || part.state.name === filter.state;
}

/** Runs the programs that a signal starts. Every filter sees the states as they were when the signal came. */
export function runMatchingPrograms(instance: Instance, emission: string, source: string): void {
  const matches = instance.plan.match(emission, source);
  const programs = matches.length > 0 ? matches.filter((one) => passesFilter(instance, one, source)) : matches;
  for (const program of programs) runProgram(instance, program, emission, source);
}
