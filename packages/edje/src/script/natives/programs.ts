import { type Machine, native, type Native, toCell } from '@elementary-dom/embryo/vm';
import type { Action, Program } from '@elementary-dom/model';
import { hooks } from '../../core/hooks.ts';
import type { Instance } from '../../core/instance.ts';
import { warnOfUnloaded } from '../../core/lifecycle.ts';
import { cancelTimer } from '../../core/timers.ts';
import { runProgram, stopProgram } from '../../programs/run.ts';
import { emit, sendToApplication } from '../../programs/signals.ts';
import { endTransition } from '../../programs/transitions.ts';
import { messageFrom } from '../messages.ts';
import type { Script } from '../script.ts';
import { type EdjeNatives, finite, itemAt, partNative } from './define.ts';

/** Starting a sound takes as long as this many instructions. */
const SOUND_STEPS = 50_000;

/** Whether there is a public function for a timer or an animation to call. */
function isCallable(script: Script, name: string): boolean {
  if (!script.has(name)) script.warn(`has no public function "${name}" to call later`);
  return script.has(name);
}

/** Charges for a look at everything that is waiting or running. */
function search({ timers, playback }: Instance, machine: Machine): void {
  machine.spend((timers?.size ?? 0) + (playback?.running.size ?? 0));
}

function play({ instance }: Script, action: Action, args: Program['args'], machine: Machine): void {
  machine.spend(SOUND_STEPS);
  const act = hooks.actions[action];
  if (act) act(instance, { action, args } as Program);
  else warnOfUnloaded(instance, action);
}

const sound = (action: Action): Native<Script> =>
  native('sf*', (script, name, amount, [channel], machine) =>
    play(script, action, [name, finite(amount), channel?.int ?? 0], machine),
  );

/** Signals, messages, programs, timers and sounds. */
export const PROGRAM_NATIVES: EdjeNatives = {
  emit: native('ss', ({ instance }, emission, source) => emit(instance, emission, source)),
  send_message: native('ii*', (script, type, id, values) => {
    const message = messageFrom(type, id, values);
    if (message) sendToApplication(script.instance, message);
    else script.warn(`sends a message of type ${type}, which there is not`);
  }),

  run_program: native('i', ({ instance }, id, machine) => {
    const program = itemAt(instance.group.programs, id);
    machine.spend(program?.targets.length ?? 0);
    if (program) runProgram(instance, program);
  }),
  stop_program: native('i', ({ instance }, id, machine) => {
    search(instance, machine);
    stopProgram(instance, instance.group.programs[id]);
  }),
  stop_programs_on: partNative('', ({ instance, running, index }, machine) => {
    search(instance, machine);
    if (running) endTransition(instance, running);
    for (const timer of instance.timers ?? []) {
      if ((timer.tag as Program | undefined)?.targets.includes(index)) cancelTimer(instance, timer);
    }
  }),

  timer: native('fsi', (script, seconds, name, value) =>
    isCallable(script, name) ? script.schedule.addTimer(finite(seconds), () => script.call(name, [value])) : 0,
  ),
  cancel_timer: native('i', ({ schedule }, id) => schedule.cancelTimer(id)),
  reset_timer: native('i', ({ schedule }, id) => schedule.resetTimer(id)),
  anim: native('fsi', (script, seconds, name, value) => {
    const step = (position: number): void => script.call(name, [value, toCell(position)]);
    return isCallable(script, name) ? script.schedule.addAnimation(seconds, step) : 0;
  }),
  cancel_anim: native('i', ({ schedule }, id) => schedule.cancelAnimation(id)),

  play_sample: sound('PLAY_SAMPLE'),
  play_tone: sound('PLAY_TONE'),
  play_vibration: native('s*', (script, name, [repeats], machine) =>
    play(script, 'PLAY_VIBRATION', [name, repeats?.int ?? 10], machine),
  ),
};
