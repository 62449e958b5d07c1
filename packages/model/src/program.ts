import type { Index, Pair } from './basics.ts';
import type { Api } from './part.ts';

/**
 * What a program does. `args` holds EDC's arguments, in EDC's order:
 *
 * | action | args | targets |
 * |---|---|---|
 * | STATE_SET | state, value | parts |
 * | ACTION_STOP | | programs |
 * | SIGNAL_EMIT | emission, source | parts to send it into, if any |
 * | DRAG_VAL_SET, DRAG_VAL_STEP, DRAG_VAL_PAGE | x, y | parts |
 * | SCRIPT | (runs the public function `_p` + the program's index) | |
 * | FOCUS_SET, FOCUS_OBJECT | | parts |
 * | PARAM_COPY | source part's index, parameter, destination part's index, parameter | |
 * | PARAM_SET | part's index, parameter, value | |
 * | PLAY_SAMPLE | sample, speed, channel's number | |
 * | PLAY_TONE | tone, seconds, channel's number | |
 * | PLAY_VIBRATION | sample, repeats | |
 * | RUN_PLUGIN | plugin | |
 *
 * An action that we do not run is stored as NONE, and named in `Group.unsupported`.
 */
export type Action =
  | 'NONE'
  | 'STATE_SET'
  | 'ACTION_STOP'
  | 'SIGNAL_EMIT'
  | 'DRAG_VAL_SET'
  | 'DRAG_VAL_STEP'
  | 'DRAG_VAL_PAGE'
  | 'SCRIPT'
  | 'FOCUS_SET'
  | 'FOCUS_OBJECT'
  | 'PARAM_COPY'
  | 'PARAM_SET'
  | 'PLAY_SAMPLE'
  | 'PLAY_TONE'
  | 'PLAY_VIBRATION'
  | 'RUN_PLUGIN';

/** These are in EFL's order, which numbers them from 1. */
export const CURVES = [
  'linear',
  'sinusoidal',
  'accelerate',
  'decelerate',
  'accelerate-factor',
  'decelerate-factor',
  'sinusoidal-factor',
  'divisor-interp',
  'bounce',
  'spring',
  'cubic-bezier',
] as const;

export type Curve = (typeof CURVES)[number];

export interface Transition {
  curve: Curve;
  /** This is in seconds. With 0, the part jumps to its new state. */
  duration: number;
  /** The curve's own numbers, up to four; those left out are 0. */
  factors: number[];
  /**
   * With EDC's `CURRENT`, the transition starts from where the part is now, even half way through another transition.
   */
  fromCurrent: boolean;
  useDurationFactor: boolean;
}

export interface Program {
  name: string;
  /** These are globs. A program whose signal is empty runs only when another names it. */
  signal: string;
  source: string;
  /** Runs only while `part` (the signal's source, when empty) is in `state`. No filter when `state` is empty. */
  filter: { part: string; state: string };
  /** EDC's `in` gives the seconds to wait, and up to how many more to wait at random. */
  delay: Pair;
  action: Action;
  args: (string | number)[];
  transition: Transition;
  targets: Index[];
  after: Index[];
  api: Api;
}
