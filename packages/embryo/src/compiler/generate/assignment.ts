import { CELL } from '../../amx.ts';
import type { Position } from '../diagnostics/reporter.ts';
import type { Expression, ExpressionOf } from '../parse/syntax.ts';
import { type Code, op } from './code.ts';
import type { Context } from './context.ts';
import { cellsIn } from './data.ts';
import { toFloatValue } from './float-operators.ts';
import { binary, convert, swapsOperands, unary } from './operators.ts';
import { type Place, storeAt, type Value, valueAt } from './value.ts';

function compileTarget(context: Context, node: Expression): Value {
  const target = context.compile(node);
  const isArrayVariable = target.sizes && (node.kind === 'name' || node.kind === 'index');
  if (target.isReadOnly || !(target.place ?? isArrayVariable)) {
    context.reporter.fail(
      node.at,
      `${node.kind === 'name' ? `The constant "${node.name}"` : 'This'} cannot be changed`,
    );
  }
  return target;
}

/** Prepares a place that is both read and written, so that its index is worked out only once. */
function prepareUpdate(
  context: Context,
  at: Position,
  { place, tag }: Value,
): { prepare: Code; place: Place; current: Value } {
  if (!place) return context.reporter.fail(at, 'A whole array can only be assigned with "="');
  if (!('locate' in place)) return { prepare: [], place, current: valueAt(place, tag) };
  const offset = context.allocate(at);
  const pinned = { kind: place.kind, locate: op('load.s.pri', offset) };
  return { prepare: [place.locate, op('stor.s.pri', offset)], place: pinned, current: valueAt(pinned, tag) };
}

/** Whether an array can stand where one of these sizes is wanted. */
export const fits = ({ sizes = [], isString }: Value, wanted: number[]): boolean =>
  sizes.length === wanted.length &&
  wanted.every((size, level) => size === 0 || (isString ? sizes[level]! <= size : sizes[level] === size));

export const describeSizes = (sizes: number[] | undefined): string =>
  sizes ? `an array ${sizes.map((size) => `[${size || ''}]`).join('')}` : 'a single value';

function copyArray(context: Context, node: ExpressionOf<'assignment'>, target: Value, sizes: number[]): Value {
  const source = context.compile(node.value);
  if (sizes.includes(0))
    context.reporter.fail(node.at, 'An array of unknown size cannot be assigned to; strcpy() copies a string');
  if (!fits(source, sizes)) {
    context.reporter.fail(node.value.at, `Expected ${describeSizes(sizes)} but found ${describeSizes(source.sizes)}`);
  }
  const copy = op('movs', cellsIn(source.sizes!) * CELL);
  return { tag: target.tag, sizes, code: [target.code, op('push.pri'), source.code, op('pop.alt'), copy] };
}

export function compileAssignment(context: Context, node: ExpressionOf<'assignment'>): Value {
  const { at, operator } = node;
  const target = compileTarget(context, node.target);
  const { tag } = target;
  if (!operator) {
    if (target.sizes) return copyArray(context, node, target, target.sizes);
    const value = convert(context, node.value.at, context.compileCell(node.value), [tag]);
    return { tag, code: storeAt(target.place!, value.code) };
  }
  const { prepare, place, current } = prepareUpdate(context, at, target);
  const operand = context.compileCell(node.value);
  let result = binary(context, at, operator, current, operand);
  if (result.tag === 'Float') context.checkTag(node.value.at, [tag], result.tag);
  if (result.tag === 'Float' && operand.tag === '' && !swapsOperands(operator, current, operand)) {
    // A theme must do the same whichever compiler built it, so embryo_cc's fault is kept.
    context.reporter.warn(node.value.at, `In EFL, Float ${operator}= integer gives a wrong number; use a Float here`);
    result = toFloatValue({ ...result, tag: '' });
  }
  return { tag, code: [prepare, storeAt(place, result.code)] };
}

export function compileStep(context: Context, { at, operator, operand, isPostfix }: ExpressionOf<'step'>): Value {
  const { prepare, place, current } = prepareUpdate(context, at, compileTarget(context, operand));
  const update = storeAt(place, unary(context, at, operator, current).code);
  return {
    tag: current.tag,
    code: [prepare, isPostfix ? [current.code, op('push.pri'), update, op('pop.pri')] : update],
  };
}
