import { native, toCell, type Machine } from '@elementary-dom/embryo/vm';
import type { Program } from '@elementary-dom/model';
import type { Instance } from '../../../core/instance.ts';
import { emit, sendToApplication } from '../../../core/signals.ts';
import { cancelTimer } from '../../../core/timers.ts';
import { runProgram, stopProgram } from '../../../programs/run.ts';
import { endTransition } from '../../../programs/transitions.ts';
import { finite, itemAt, partNative } from '../../define-native.ts';
import { messageFrom } from '../runtime/messages.ts';
import type { EdjeNatives, Script } from '../runtime/script.ts';

/** Tells whether there is a public function for a timer or an animation to call. */
function isCallable(script: Script, name: string): boolean {
  if (!script.has(name)) script.warn(`has no public function "${name}" to call later`);
  return script.has(name);
}

/** Charges for a look at everything that is waiting or running. */
function search({ timers, playback }: Instance, machine: Machine): void {
  machine.spend((timers?.size ?? 0) + (playback?.running.size ?? 0));
}

/** These natives deal with signals, messages, programs and timers. */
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
  stop_programs_on: partNative('', ({ instance, transition, index }, machine) => {
    search(instance, machine);
    if (transition) endTransition(instance, transition);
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
};
