import type { Action, Program } from '@elementary-dom/model';
import {
  all,
  choice,
  constant,
  convert,
  optional,
  pair,
  partName,
  real,
  text,
  whole,
  type Argument,
} from './arguments.ts';

interface ActionRow {
  values: Argument<Program['args']>;
  doc: string;
  /** What `target` names. */
  targets?: 'parts' | 'programs';
  needsTarget?: boolean;
}

const none = constant([]);
const channel = choice({
  ...{ EFFECT: 0, FX: 0, BACKGROUND: 1, BG: 1, MUSIC: 2, MUS: 2 },
  ...{ FOREGROUND: 3, FG: 3, INTERFACE: 4, UI: 4, INPUT: 5, ALERT: 6 },
});

const drag = (doc: string): ActionRow => ({ values: pair(real()), doc, targets: 'parts', needsTarget: true });

function focus(doc: string): ActionRow {
  const seat = convert(optional(text('seat'), ''), (name, input) => {
    if (name) input.theme.leaveOut('multiple seats', input.name);
    return [];
  });
  return { values: seat, doc, targets: 'parts' };
}

export const ACTIONS: Record<Exclude<Action, 'NONE'>, ActionRow> = {
  STATE_SET: {
    values: all(text('state'), optional(real(0, 1), 0)),
    doc: 'Takes the target parts to a state.',
    targets: 'parts',
    needsTarget: true,
  },
  ACTION_STOP: { values: none, doc: 'Stops the target programs.', targets: 'programs', needsTarget: true },
  SIGNAL_EMIT: {
    values: all(text('signal'), text('source')),
    doc: 'Sends a signal, or sends it into the target parts.',
    targets: 'parts',
  },
  DRAG_VAL_SET: drag('Moves the target dragables to a place.'),
  DRAG_VAL_STEP: drag('Moves them by a number of steps.'),
  DRAG_VAL_PAGE: drag('Moves them by a number of pages.'),
  SCRIPT: { values: none, doc: 'Runs its `script` block, which also implies this action.' },
  FOCUS_SET: focus('Gives the keyboard to the target part, or to none.'),
  FOCUS_OBJECT: focus('Gives the keyboard to what the target part holds.'),
  PARAM_COPY: {
    values: all(partName, text('parameter'), partName, text('parameter')),
    doc: 'Copies a parameter from the first part to the second.',
  },
  PARAM_SET: { values: all(partName, text('parameter'), text('value')), doc: 'Sets a parameter of a part.' },
  PLAY_SAMPLE: {
    values: all(text('sample'), real(0, 100), optional(channel, 0)),
    doc: 'Plays a sound at a speed, on a channel.',
  },
  PLAY_TONE: {
    values: all(text('tone'), real(0.1, 10), optional(channel, 0)),
    doc: 'Plays a tone for some seconds, on a channel.',
  },
  PLAY_VIBRATION: { values: all(text('sample'), optional(whole(0), 0)), doc: 'Vibrates, and repeats that.' },
  RUN_PLUGIN: { values: all(text('plugin')), doc: 'Calls the hook that the page has registered.' },
};

const family = (prefix: string, names: string, feature: string): [string, string][] =>
  names.split(' ').map((name) => [`${prefix}_${name}`, feature]);

/** Actions that the engine does not run, and the feature that each belongs to. */
export const LEFT_OUT_ACTIONS = new Map([
  ...family('PHYSICS', 'IMPULSE TORQUE_IMPULSE FORCE TORQUE FORCES_CLEAR VEL_SET ANG_VEL_SET STOP ROT_SET', 'physics'),
  ...family('VG_ANIM', 'STOP PAUSE RESUME PLAY REWIND LOOP', 'vector animation'),
  ...family('LUA', 'SCRIPT', 'Lua scripts'),
]);
