// The operators of Float. EFL's default.inc defines them as functions; here they become the natives' calls directly.
import { toCell } from '../../amx.ts';
import type { Mnemonic } from '../../opcodes.ts';
import { op } from './code.ts';
import { constant, invokeOperator, type Value } from './value.ts';

const SIGN_BIT = -0x80000000;

export const COMPARISONS = new Map<string, Mnemonic>([
  ['==', 'eq'],
  ['!=', 'neq'],
  ['<', 'sless'],
  ['<=', 'sleq'],
  ['>', 'sgrtr'],
  ['>=', 'sgeq'],
]);

const ARITHMETIC = new Map([
  ['+', 'float_add'],
  ['-', 'float_sub'],
  ['*', 'float_mul'],
  ['/', 'float_div'],
]);

export function toFloatValue(value: Value): Value {
  if (value.tag === 'Float') return value;
  if (value.constant !== undefined) return constant(toCell(value.constant), 'Float');
  return { tag: 'Float', code: invokeOperator('float', value) };
}

/** Whether one is a Float, and the other a Float or an integer with no tag. */
export const areFloats = (left: Value, right: Value): boolean => /^(Float)+$/.test(left.tag + right.tag);

export function floatBinary(mark: string, left: Value, right: Value): Value | undefined {
  const [native, comparison] = [ARITHMETIC.get(mark), COMPARISONS.get(mark)];
  if (!areFloats(left, right) || !(native ?? comparison)) return undefined;
  const code = invokeOperator(native ?? 'float_cmp', toFloatValue(left), toFloatValue(right));
  return comparison ? { tag: 'bool', code: [code, op('zero.alt'), op(comparison)] } : { tag: 'Float', code };
}

export function floatUnary(mark: string, operand: Value): Value | undefined {
  if (operand.tag !== 'Float' || mark === '~') return undefined;
  if (mark === '!') return { tag: 'bool', code: [operand.code, op('const.alt', ~SIGN_BIT), op('and'), op('not')] };
  if (mark !== '-') return floatBinary(mark[0]!, operand, constant(1));
  if (operand.constant !== undefined) return constant(operand.constant ^ SIGN_BIT, 'Float');
  return { tag: 'Float', code: [operand.code, op('const.alt', SIGN_BIT), op('xor')] };
}
