import { CELL, quotient, remainder } from '../../amx.ts';
import type { Position } from '../diagnostics/reporter.ts';
import type { ExpressionOf } from '../parse/syntax.ts';
import { type Code, op } from './code.ts';
import { type Callable, type Context, describeTag, operatorKey } from './context.ts';
import { areFloats, COMPARISONS, floatBinary, floatUnary, toFloatValue } from './float-operators.ts';
import { constant, invoke, invokeOperator, pair, push, type Value } from './value.ts';

/** Each one's instructions, and what they would give for constants. */
const BINARY: Record<string, [Code, (a: number, b: number) => number | boolean]> = {
  '+': [op('add'), (a, b) => a + b],
  '-': [op('sub'), (a, b) => a - b],
  '*': [op('smul'), Math.imul],
  '/': [op('sdiv'), quotient],
  '%': [[op('sdiv'), op('move.pri')], remainder],
  '&': [op('and'), (a, b) => a & b],
  '|': [op('or'), (a, b) => a | b],
  '^': [op('xor'), (a, b) => a ^ b],
  '<<': [op('shl'), (a, b) => a << b],
  '>>': [op('sshr'), (a, b) => a >> b],
  '>>>': [op('shr'), (a, b) => a >>> b],
  '==': [op('eq'), (a, b) => a === b],
  '!=': [op('neq'), (a, b) => a !== b],
  '<': [op('sless'), (a, b) => a < b],
  '<=': [op('sleq'), (a, b) => a <= b],
  '>': [op('sgrtr'), (a, b) => a > b],
  '>=': [op('sgeq'), (a, b) => a >= b],
};

const UNARY: Record<string, [Code, (a: number) => number | boolean]> = {
  '-': [op('neg'), (a) => -a],
  '~': [op('invert'), (a) => ~a],
  '!': [op('not'), (a) => !a],
  '++': [op('inc.pri'), (a) => a + 1],
  '--': [op('dec.pri'), (a) => a - 1],
  // The cells that so many packed characters take.
  char: [[op('add.c', CELL - 1), op('shr.c.pri', 2)], (a) => (a + CELL - 1) >>> 2],
};

const COMMUTATIVE = ['+', '*', '&', '|', '^', '==', '!='];

/** embryo_cc turns `x + 1` into `1 + x`, and the tag that results decides whether a Float is made of it later. */
export const swapsOperands = (mark: string, left: Value, right: Value): boolean =>
  COMMUTATIVE.includes(mark) && left.constant === undefined && right.constant !== undefined;

/** The function that a script defined for an operator. Within its own body the operator is the plain one. */
export function findOperator(context: Context, at: Position, mark: string, tags: string[]): Callable | undefined {
  const key = operatorKey(mark, tags);
  const found = tags.some(Boolean) ? context.scope.callable(key) : undefined;
  if (!found || found === context.owner) return undefined;
  if (!found.syntax.body && !found.syntax.native) context.reporter.fail(at, `${key} is declared but has no body`);
  context.unit.called.add(found);
  return found;
}

export const targetOf = ({ syntax, entry }: Callable): string | Callable['entry'] => syntax.native ?? entry;

function definedBinary(context: Context, at: Position, mark: string, left: Value, right: Value): Value | undefined {
  const direct = findOperator(context, at, mark, [left.tag, right.tag]);
  if (direct) return { tag: direct.syntax.tag, code: invokeOperator(targetOf(direct), left, right) };
  const swapped = COMMUTATIVE.includes(mark) && findOperator(context, at, mark, [right.tag, left.tag]);
  if (swapped) return { tag: swapped.syntax.tag, code: [push(left), push(right), invoke(targetOf(swapped), 2)] };
  return floatBinary(mark, left, right);
}

function definedUnary(context: Context, at: Position, mark: string, operand: Value): Value | undefined {
  if (mark === '~' || mark === 'char') return undefined;
  const found = findOperator(context, at, mark, [operand.tag]);
  return found ? { tag: found.syntax.tag, code: invokeOperator(targetOf(found), operand) } : floatUnary(mark, operand);
}

export function binary(context: Context, at: Position, mark: string, left: Value, right: Value): Value {
  const { reporter } = context;
  const defined = definedBinary(context, at, mark, left, right);
  if (defined) return defined;
  if (mark === '%' && areFloats(left, right)) reporter.fail(at, 'A Float has no "%"; fract() gives its fraction');
  if (left.tag !== right.tag && /(^| )[A-Z]/.test(`${left.tag} ${right.tag}`)) {
    reporter.warn(at, `"${mark}" treats ${describeTag(left.tag)} and ${describeTag(right.tag)} as plain cells`);
  }
  const [instructions, fold] = BINARY[mark]!;
  const leader = swapsOperands(mark, left, right) ? right : left;
  const tag = COMPARISONS.has(mark) ? 'bool' : leader.tag;
  if (left.constant === undefined || right.constant === undefined)
    return { tag, code: [pair(left, right), instructions] };
  if (right.constant === 0 && (mark === '/' || mark === '%')) reporter.fail(at, 'This divides by zero');
  return constant(+fold(left.constant, right.constant) | 0, tag);
}

export function unary(context: Context, at: Position, mark: string, operand: Value): Value {
  const defined = definedUnary(context, at, mark, operand);
  if (defined) return defined;
  const [instructions, fold] = UNARY[mark]!;
  const tag = mark === '!' ? 'bool' : operand.tag;
  return operand.constant === undefined
    ? { tag, code: [operand.code, instructions] }
    : constant(+fold(operand.constant) | 0, tag);
}

/** A value as it is assigned or passed to something with one of these tags: an integer becomes a Float. */
export function convert(context: Context, at: Position, value: Value, tags: string[]): Value {
  const wanted = tags[0]!;
  const found = findOperator(context, at, '=', [value.tag, wanted]);
  if (found) return { tag: wanted, code: invokeOperator(targetOf(found), value) };
  if (wanted === 'Float' && value.tag === '') return toFloatValue(value);
  context.checkTag(at, tags, value.tag);
  return value;
}

/** Leaves 0 in `pri` when the test of an `if` or a loop fails. A tag's own `!` decides that, so -0.0 is false. */
export function truthOf(context: Context, at: Position, value: Value): Code {
  const negated = value.constant === undefined && value.tag !== 'bool' && definedUnary(context, at, '!', value);
  return negated ? [negated.code, op('not')] : value.code;
}

/** `sizeof` or `tagof` of a value. */
export function measure(context: Context, { at, operator, name, level }: ExpressionOf<'query'>, value: Value): Value {
  if (operator === 'tagof') return constant(context.unit.tagNumber(value.tag));
  const size = (value.sizes ?? [1])[level] ?? context.reporter.fail(at, `"${name}" has fewer dimensions than this`);
  if (size === 0) context.reporter.warn(at, `The size of "${name}" is not known here, so sizeof gives 0`);
  return constant(size);
}
