import { format, fromBytes, native, STANDARD_NATIVES } from '@elementary-dom/embryo/vm';
import { matchesGlob } from '../../../util/glob.ts';
import { EXTERNAL_NATIVES } from '../../external/natives.ts';
import { SOUND_NATIVES } from '../../sound/natives.ts';
import type { EdjeNatives, Script } from '../runtime/script.ts';
import { CLASS_NATIVES } from './classes.ts';
import { CUSTOM_STATE_NATIVES } from './custom-state.ts';
import { GROUP_NATIVES } from './group.ts';
import { INPUT_NATIVES } from './input.ts';
import { PART_NATIVES } from './parts.ts';
import { PROGRAM_NATIVES } from './programs.ts';
import { STATE_NATIVES } from './states.ts';
import { VARIABLE_NATIVES } from './variables.ts';

/** A line in the console takes as long as this many instructions. */
const LOG_STEPS = 10_000;

const log = ({ instance }: Script, text: string): void => console.debug('[%s] %s', instance.plan.name, text.trimEnd());

const HOST_NATIVES: EdjeNatives = {
  echo: native('s', (script, text, machine) => {
    machine.spend(LOG_STEPS);
    log(script, text);
  }),
  printf: native('b*', (script, template, values, machine) => {
    machine.spend(LOG_STEPS);
    log(script, fromBytes(format(template, values)));
  }),
  // As in C, a match gives 0.
  fnmatch: native('ss', (_, glob, text, machine) => {
    machine.spend(glob.length * text.length);
    return !matchesGlob(glob, text);
  }),
};

/** This holds all that a script can call. Physics is not here, so a call to it is warned of by name. */
export const NATIVES = new Map(
  Object.entries<EdjeNatives[string]>({
    ...STANDARD_NATIVES,
    ...HOST_NATIVES,
    ...VARIABLE_NATIVES,
    ...PROGRAM_NATIVES,
    ...STATE_NATIVES,
    ...CUSTOM_STATE_NATIVES,
    ...PART_NATIVES,
    ...INPUT_NATIVES,
    ...GROUP_NATIVES,
    ...CLASS_NATIVES,
    ...EXTERNAL_NATIVES,
    ...SOUND_NATIVES,
  }),
);
