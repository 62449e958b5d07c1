import { native, type Machine, type Native } from '@elementary-dom/embryo/vm';
import type { Action, Program } from '@elementary-dom/model';
import { hooks, warnOfUnloaded } from '../../core/hooks.ts';
import { finite, type NativeHost, type Natives } from '../define-native.ts';

/** Starting a sound takes as long as this many instructions. */
const SOUND_STEPS = 50_000;

function play({ instance }: NativeHost, action: Action, args: Program['args'], machine: Machine): void {
  machine.spend(SOUND_STEPS);
  const act = hooks.actions[action];
  if (act) act(instance, { action, args } as Program);
  else warnOfUnloaded(instance, action);
}

const sound = (action: Action): Native<NativeHost> =>
  native('sf*', (script, name, amount, [channel], machine) =>
    play(script, action, [name, finite(amount), channel?.int ?? 0], machine),
  );

export const SOUND_NATIVES: Natives = {
  play_sample: sound('PLAY_SAMPLE'),
  play_tone: sound('PLAY_TONE'),
  play_vibration: native('s*', (script, name, [repeats], machine) =>
    play(script, 'PLAY_VIBRATION', [name, repeats?.int ?? 10], machine),
  ),
};
