import { DEFAULT_PROGRAM as DEFAULTS } from '../defaults.ts';
import { CURVES, type Action } from '../program.ts';
import { depending, indexOf, like, list, number, oneOf, shape, text, tuple, type Check } from './checks.ts';
import { part } from './description.ts';

const ARGUMENTS: Record<Action, Check[]> = {
  NONE: [],
  STATE_SET: [text, number],
  ACTION_STOP: [],
  SIGNAL_EMIT: [text, text],
  DRAG_VAL_SET: [number, number],
  DRAG_VAL_STEP: [number, number],
  DRAG_VAL_PAGE: [number, number],
  SCRIPT: [],
  FOCUS_SET: [],
  FOCUS_OBJECT: [],
  PARAM_COPY: [part, text, part, text],
  PARAM_SET: [part, text, text],
  PLAY_SAMPLE: [text, number, number],
  PLAY_TONE: [text, number, number],
  PLAY_VIBRATION: [text, number],
  RUN_PLUGIN: [text],
};

const action = oneOf(...Object.keys(ARGUMENTS));
const programs = list(indexOf('programs', 0));

const transition = like(DEFAULTS.transition, {
  curve: oneOf(...CURVES),
  factors: list(number, 4),
});

function programThatDoes(name: string, argumentChecks: Check[]): Check {
  const args = tuple(...argumentChecks);
  const targets = name === 'ACTION_STOP' ? programs : list(indexOf('parts', 0));
  const check = like(DEFAULTS, { action, args, transition, targets, after: programs });
  const hasArguments = shape({ args });
  return (value, scope) => {
    if (argumentChecks.length > 0) hasArguments(value, scope);
    return check(value, scope);
  };
}

const PROGRAMS = new Map<unknown, Check>(
  Object.entries(ARGUMENTS).map(([name, checks]) => [name, programThatDoes(name, checks)]),
);

export const program = depending((value) => PROGRAMS.get(value.action ?? DEFAULTS.action) ?? shape({ action }));
