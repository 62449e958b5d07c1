import { CURVES, type Action, type Program, type Transition } from '@elementary-dom/model';
import type { Store } from '../eet/struct-writer.ts';
import { ACTIONS } from '../native/program.ts';
import { all, each, int, list, pair, real, requiredString, string, struct, table, uchar, withId } from './fields.ts';
import { API } from './part.ts';

const ACTION_NUMBERS = new Map(Object.entries(ACTIONS).map(([number, { name }]) => [name, Number(number)]));

const [state, state2, channel] = [requiredString('state'), requiredString('state2'), uchar('channel')];
const DRAG = [real('value'), real('value2')];

/** The field of each of an action's arguments. The model has checked their types. */
const ARGUMENTS: Partial<Record<Action, Store<never>[]>> = {
  STATE_SET: [state, real('value')],
  SIGNAL_EMIT: [state, state2],
  DRAG_VAL_SET: DRAG,
  DRAG_VAL_STEP: DRAG,
  DRAG_VAL_PAGE: DRAG,
  PARAM_COPY: [int('param.src'), state, int('param.dst'), state2],
  PARAM_SET: [int('param.dst'), state, state2],
  PLAY_SAMPLE: [requiredString('sample_name'), real('speed'), channel],
  PLAY_TONE: [requiredString('tone_name'), real('duration'), channel],
  PLAY_VIBRATION: [requiredString('vibration_name'), int('vibration_repeat')],
};

/** An action that EFL has no number for is stored as none. */
const action: Store<Program> = (out, { action: name, args }) => {
  out.int('action', ACTION_NUMBERS.get(name) ?? 0);
  args.forEach((value, at) => ARGUMENTS[name]?.[at]?.(out, value as never));
};

const FROM_CURRENT = 1 << 31;

const TRANSITION = all<Transition>(
  (out, { curve, fromCurrent }) =>
    out.int('tween.mode', (CURVES.indexOf(curve) + 1) | (fromCurrent ? FROM_CURRENT : 0)),
  table<Omit<Transition, 'curve' | 'fromCurrent'>>({
    duration: real('tween.time'),
    factors: each(real, 'v', [...'1234']),
    useDurationFactor: uchar('use_duration_factor'),
  }),
);

const FIELDS = table<Omit<Program, 'signal' | 'source' | 'action' | 'args'>>({
  name: string('name'),
  filter: table({ part: string('filter_part'), state: string('filter_state') }),
  delay: pair(real, 'in.', 'from', 'range'),
  transition: TRANSITION,
  targets: list('targets', struct('Edje_Program_Target', int('id'))),
  after: list('after', struct('Edje_Program_After', int('id'))),
  api: API,
});

const isListening = ({ signal, source }: Program): boolean => signal !== '' || source !== '';

const patterns: Store<Program> = (out, program) => {
  if (!isListening(program)) return;
  out.string('signal', program.signal);
  out.string('source', program.source);
};

const PROGRAM = withId(struct('Edje_Program', all<Program>(patterns, action, FIELDS)));

const WILDCARD = /[*?[\\]/;
const WILDCARD_FIRST_ONLY = /^[*?][^*?[\\]*$/;

/** EFL keeps programs by the kind of pattern that they listen for, and runs one kind before the next. */
function patternKind(program: Program): string {
  const both = [program.signal, program.source];
  if (!isListening(program)) return 'nocmp';
  if (!both.some((pattern) => WILDCARD.test(pattern))) return 'strcmp';
  return both.every((pattern) => WILDCARD_FIRST_ONLY.test(pattern)) ? 'strrncmp' : 'fnmatch';
}

/** Each keeps its place in the model as its id, because targets and bytecode refer to it by that. */
export const PROGRAMS: Store<Program[]> = (out, programs) => {
  for (const kind of new Set(programs.map(patternKind))) {
    const ofKind = [...programs.entries()].filter(([, program]) => patternKind(program) === kind);
    out.pointerArray(`programs.${kind}`, PROGRAM, ofKind);
  }
};
