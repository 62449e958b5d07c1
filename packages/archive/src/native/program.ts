import { NONE, type Action, CURVES, type Index, type Program, type Transition } from '@elementary-dom/model';
import type { Struct } from '../eet/struct.ts';
import {
  flag,
  int,
  pair,
  part,
  real,
  string,
  table,
  withoutEmptyEnd,
  wrapIndex,
  type GroupContext,
  type GroupField,
} from './fields.ts';
import { API } from './part.ts';

interface ActionRow {
  name: Action;
  args?: GroupField<string | number>[];
  /** Which list its targets are in. */
  targets?: 'partCount' | 'programCount';
}

const DRAG: Omit<ActionRow, 'name'> = { args: [real('value'), real('value2')], targets: 'partCount' };
const NO_ACTION: ActionRow = { name: 'NONE' };

export const ACTIONS: Record<number, ActionRow> = {
  0: NO_ACTION,
  1: { name: 'STATE_SET', args: [string('state'), real('value')], targets: 'partCount' },
  2: { name: 'ACTION_STOP', targets: 'programCount' },
  3: { name: 'SIGNAL_EMIT', args: [string('state'), string('state2')], targets: 'partCount' },
  4: { name: 'DRAG_VAL_SET', ...DRAG },
  5: { name: 'DRAG_VAL_STEP', ...DRAG },
  6: { name: 'DRAG_VAL_PAGE', ...DRAG },
  7: { name: 'SCRIPT' },
  8: { name: 'FOCUS_SET', targets: 'partCount' },
  10: { name: 'FOCUS_OBJECT', targets: 'partCount' },
  11: { name: 'PARAM_COPY', args: [part('param.src'), string('state'), part('param.dst'), string('state2')] },
  12: { name: 'PARAM_SET', args: [part('param.dst'), string('state'), string('state2')] },
  13: { name: 'PLAY_SAMPLE', args: [string('sample_name'), real('speed'), int('channel')] },
  14: { name: 'PLAY_TONE', args: [string('tone_name'), real('duration'), int('channel')] },
  24: { name: 'PLAY_VIBRATION', args: [string('vibration_name'), int('vibration_repeat')] },
};

function leftOutAction(number: number): string {
  if (number === 9) return 'Lua scripts';
  if (number >= 15 && number <= 23) return 'physics';
  return number >= 26 && number <= 31 ? 'vector animation' : `program action ${number}`;
}

const TRANSITION = table<Transition>({
  // The low byte is the curve, and the sign bit is CURRENT.
  curve: (struct) => CURVES[(struct.int('tween.mode') & 255) - 1] ?? 'linear',
  duration: real('tween.time'),
  factors: (struct) => withoutEmptyEnd(['v1', 'v2', 'v3', 'v4'].map((name) => struct.real(name))),
  fromCurrent: (struct) => struct.int('tween.mode') < 0,
  useDurationFactor: flag('use_duration_factor'),
});

const actionOf = (struct: Struct): ActionRow => ACTIONS[struct.int('action')] ?? NO_ACTION;

const indexes = (struct: Struct, name: string, count: number): Index[] =>
  struct.list(name, (item) => wrapIndex(item.int('id'), count)).filter((index) => index !== NONE);

const PROGRAM = table<Program>({
  name: string('name'),
  signal: string('signal'),
  source: string('source'),
  filter: table({ part: string('filter_part'), state: string('filter_state') }),
  delay: pair(real, 'in.', 'from', 'range'),
  action: (struct) => actionOf(struct).name,
  args: (struct, context) => actionOf(struct).args?.map((argument) => argument(struct, context)) ?? [],
  transition: TRANSITION,
  targets(struct, context) {
    const { targets } = actionOf(struct);
    return targets ? indexes(struct, 'targets', context[targets]) : [];
  },
  after: (struct, { programCount }) => indexes(struct, 'after', programCount),
  api: API,
});

export function readProgram(struct: Struct, context: GroupContext): Program {
  const action = struct.int('action');
  if (!(action in ACTIONS)) context.unsupported.add(leftOutAction(action));
  if (struct.string('seat')) context.unsupported.add('multiple seats');
  return PROGRAM(struct, context);
}
