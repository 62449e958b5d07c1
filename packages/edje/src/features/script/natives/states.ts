import { native, type Machine, type Reference } from '@elementary-dom/embryo/vm';
import { CURVES, type Curve } from '@elementary-dom/model';
import type { LivePart } from '../../../core/live-part.ts';
import { applyStates, findState, setPosition, setState } from '../../../core/states.ts';
import { ease } from '../../../programs/curves.ts';
import { endTransition } from '../../../programs/transitions.ts';
import { finite, partNative } from '../../define-native.ts';
import type { EdjeNatives } from '../runtime/script.ts';

/** The curves are in the order of `Tween_Mode_Type`, which has the plain ones in another order than `Anim_Param`. */
const TWEEN_MODES: Curve[] = ['linear', 'accelerate', 'decelerate', 'sinusoidal', ...CURVES.slice(4, -1)];

type State = [name: string, value: number];

/** A script takes a part from the program that is moving it. */
function takeOver(part: LivePart, machine: Machine): void {
  machine.spend(part.model.descriptions.length);
  if (part.transition) endTransition(part.instance, part.transition);
}

function tween(part: LivePart, from: State, to: State, position: number): void {
  part.snapshot = undefined;
  applyStates(part, findState(part, ...from) ?? part.model.descriptions[0]!, findState(part, ...to));
  setPosition(part, finite(position));
}

/** After the position come the curve's factors, and perhaps "CURRENT", which EFL reads and makes no use of. */
function eased(curve: number, position: number, rest: Reference[]): number {
  const factors = rest.filter(({ bytes }) => bytes !== 'CURRENT').map(({ float }) => finite(float));
  return ease(CURVES[curve - 1] ?? 'linear', position, [...factors, 0, 0, 0, 0]);
}

export const STATE_NATIVES: EdjeNatives = {
  set_state: partNative('sf', (part, name, value, machine) => {
    takeOver(part, machine);
    setState(part, name, value);
  }),
  get_state: partNative('rir', ({ state }, name, size, value) => {
    value.float = state.value;
    name.setText(state.name, size);
  }),
  set_tween_state: partNative('fsfsf', (part, position, from, fromValue, to, toValue, machine) => {
    takeOver(part, machine);
    tween(part, [from, fromValue], [to, toValue], ease('linear', position));
  }),
  set_tween_state_anim: partNative('sfsfif*', (part, from, fromValue, to, toValue, curve, position, rest, machine) => {
    takeOver(part, machine);
    tween(part, [from, fromValue], [to, toValue], eased(curve, position, rest));
  }),
  set_state_anim: partNative('sfif*', (part, name, value, curve, position, rest, machine) => {
    machine.spend(part.model.descriptions.length);
    tween(part, ['default', 0], [name, value], eased(curve, position, rest));
  }),
  get_anim_pos_map: native('fiffr', (_, position, mode, first, second, result) => {
    const curve = TWEEN_MODES[mode];
    result.float = curve ? ease(curve, position, [finite(first), finite(second)]) : position;
  }),
};
