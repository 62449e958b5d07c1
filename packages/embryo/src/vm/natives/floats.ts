import { toCell } from '../../amx.ts';
import { fail } from '../machine/error.ts';
import { type Native, native, type Natives } from '../machine/native.ts';

const { fround } = Math;
const LARGEST_FLOAT = 3.4028234663852886e38;
const EPSILON = 2 ** -23;
const LONGEST_NUMBER = 63;
/** Half a turn in DEGREES and in GRADES. */
const HALF_TURNS = [undefined, 180, 200];

/** EFL counts two Floats as equal when they are this close. */
const isClose = (a: number, b: number): boolean => Math.abs(fround(a - b)) <= EPSILON;

function toRadians(angle: number, mode: number): number {
  const halfTurn = HALF_TURNS[mode];
  return halfTurn ? fround(fround(fround(angle) * fround(Math.PI)) / halfTurn) : angle;
}

function divide(dividend: number, divisor: number): number {
  if (!isClose(divisor, 0)) return dividend / divisor;
  return isClose(dividend, 0) ? 0 : dividend < 0 ? -LARGEST_FLOAT : LARGEST_FLOAT;
}

function round(value: number, method: number): number {
  const whole = [undefined, Math.floor, Math.ceil, Math.trunc][method]?.(value) ?? Math.floor(fround(value + 0.5));
  return Math.abs(whole) < 2 ** 31 ? whole : -(2 ** 31);
}

function logarithm(value: number, base: number): number {
  if (value <= 0 || base <= 0) fail('DOMAIN', 'it took the logarithm of a number that is not positive');
  if (base === 10) return Math.log10(value);
  if (isClose(base, 2)) return Math.log2(value);
  const divisor = fround(Math.log(base));
  return isClose(divisor, 0) ? 0 : fround(Math.log(value)) / divisor;
}

const unary = (compute: (value: number) => number): Native<unknown> => native('f', (_, a) => toCell(compute(a)));
const binary = (compute: (a: number, b: number) => number): Native<unknown> =>
  native('ff', (_, a, b) => toCell(compute(a, b)));
const ofAngle = (compute: (radians: number) => number): Native<unknown> =>
  native('fi', (_, angle, mode) => toCell(compute(toRadians(angle, mode))));
// EFL converts the result of an inverse function *to* radians, and themes are drawn against that.
const toAngle = (compute: (value: number) => number): Native<unknown> =>
  native('fi', (_, value, mode) => toCell(toRadians(compute(value), mode)));

export const FLOAT_NATIVES: Natives<unknown> = {
  float: native('i', (_, value) => toCell(value)),
  atof: native('b', (_, text) => (text.length > LONGEST_NUMBER ? 0 : toCell(parseFloat(text) || 0))),
  float_add: binary((a, b) => a + b),
  float_sub: binary((a, b) => a - b),
  float_mul: binary((a, b) => a * b),
  float_div: binary(divide),
  float_cmp: native('ff', (_, a, b) => (isClose(a, b) ? 0 : a > b ? 1 : -1)),
  round: native('fi', (_, value, method) => round(value, method)),
  fract: unary((value) => value - Math.floor(value)),
  abs: unary((value) => (value >= 0 ? value : -value)),
  sqrt: unary(Math.sqrt),
  cbrt: unary(Math.cbrt),
  exp: unary(Math.exp),
  exp2: unary((value) => 2 ** value),
  log1p: unary(Math.log1p),
  log: binary(logarithm),
  pow: binary(Math.pow),
  hypot: binary(Math.hypot),
  sin: ofAngle(Math.sin),
  cos: ofAngle(Math.cos),
  tan: ofAngle(Math.tan),
  asin: toAngle(Math.asin),
  acos: toAngle(Math.acos),
  atan: toAngle(Math.atan),
  atan2: native('ffi', (_, y, x, mode) => toCell(toRadians(Math.atan2(y, x), mode))),
};
