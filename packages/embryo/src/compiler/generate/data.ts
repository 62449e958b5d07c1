// Constants and variables.
import { CELL } from '../../amx.ts';
import { MAX_CELLS, MAX_DIMENSIONS } from '../diagnostics/limits.ts';
import type { Constants, Expression, ExpressionOf, Variables, VariableSyntax } from '../parse/syntax.ts';
import { type Code, type Data, op } from './code.ts';
import type { Context } from './context.ts';
import { convert, findOperator, targetOf } from './operators.ts';
import { addressOf, constant, invoke, type Place, storeAt, type Value, valueAt } from './value.ts';

export function declareConstants(context: Context, node: Constants): void {
  if (node.kind === 'constant') {
    return context.define(node.at, node.name, constant(firstCell(context, node.value, node.tag), node.tag));
  }
  const by = node.step ? context.evaluate(node.step.by).constant : 1;
  const [increment, factor] =
    node.step?.operator === '*=' ? [1, by] : node.step?.operator === '<<=' ? [1, 1 << by] : [by, 1];
  let next = 0;
  for (const { at, name, size, value } of node.members) {
    const step = size ? context.evaluate(size).constant : increment;
    if (value) next = context.evaluate(value).constant;
    context.define(at, name, constant(next, node.tag));
    next = factor === 1 ? (next + step) | 0 : Math.imul(next, Math.imul(step, factor));
  }
  if (node.name) context.define(node.at, node.name, constant(next, node.tag));
}

/** A table has a cell for each row, then the rows. */
export const cellsIn = ([rows = 1, columns]: number[]): number => rows * (columns === undefined ? 1 : columns + 1);

/** 0 for `[]`. */
export function sizesOf(context: Context, { at, sizes }: VariableSyntax): number[] {
  if (sizes.length > MAX_DIMENSIONS)
    context.reporter.fail(at, `An array can have ${MAX_DIMENSIONS} dimensions at most`);
  return sizes.map((size) => {
    const length = size ? context.evaluate(size).constant : 0;
    if (size && (length < 1 || length > MAX_CELLS))
      context.reporter.fail(size.at, `An array must have 1 to ${MAX_CELLS} items`);
    return length;
  });
}

/** As in embryo_cc, no Float is made of an integer here. 0 is the same either way. */
function firstCell(context: Context, expression: Expression, tag: string): number {
  const value = context.evaluate(expression);
  if (value.constant !== 0) context.checkTag(expression.at, [tag], value.tag);
  return value.constant;
}

/** `{ 1, 3, ... }` goes on by its last step. */
function continueList(context: Context, { at }: ExpressionOf<'list'>, cells: number[], length: number): void {
  if (length === 0 || cells.length === 0)
    context.reporter.fail(at, '"..." needs a value before it, and an array with a size');
  const step = cells.at(-1)! - (cells.at(-2) ?? cells[0]!);
  while (cells.length < length) cells.push((cells.at(-1)! + step) | 0);
}

function rowOf(context: Context, initial: Expression | undefined, tag: string, length: number): number[] {
  if (!initial) return [];
  const items = initial.kind === 'list' ? initial.items : [initial];
  const cells = items.flatMap((item) => (item.kind === 'string' ? item.cells : firstCell(context, item, tag)));
  if (initial.kind === 'list' && initial.continues) continueList(context, initial, cells, length);
  if (length > 0 && cells.length > length) {
    context.reporter.fail(initial.at, `These ${cells.length} cells do not fit in an array of ${length}`);
  }
  return cells;
}

/** The first contents of a variable, and an array's sizes with those filled in that its contents decide. */
export function layOut(context: Context, variable: VariableSyntax): { data: Data; sizes: number[] } {
  const { reporter, unit } = context;
  const { at, name, tag, initial } = variable;
  const sizes = sizesOf(context, variable);
  if (sizes.includes(0) && !initial) reporter.fail(at, `The array "${name}" needs a size or a first value`);
  unit.reserve(at, cellsIn(sizes));
  if (sizes.length === 0)
    return { sizes, data: { kind: 'data', size: 1, cells: initial ? [firstCell(context, initial, tag)] : [] } };
  if (sizes.length === 1) {
    const cells = rowOf(context, initial, tag, sizes[0]!);
    return { sizes: [sizes[0] || cells.length], data: { kind: 'data', cells, size: sizes[0] || cells.length } };
  }

  const written = !initial
    ? []
    : initial.kind === 'list'
      ? initial.items
      : reporter.fail(initial.at, 'Expected rows in { }');
  const [count, width] = [sizes[0] || written.length, sizes[1]!];
  if (written.length > count) reporter.fail(written[count]!.at, `The array "${name}" has only ${count} rows`);
  if (!sizes[0]) unit.reserve(at, cellsIn([count, width]));
  const cells = new Array<number>(count);
  for (let index = 0; index < count; index++) {
    const row = rowOf(context, written[index], tag, width);
    cells[index] = (cells.length - index) * CELL;
    for (let column = 0; column < (width || row.length || 1); column++) cells.push(row[column] ?? 0);
  }
  return { sizes: [count, width], data: { kind: 'data', cells, size: cells.length } };
}

export const variableAt = (place: Place, tag: string, sizes: number[], isReadOnly: boolean): Value =>
  sizes.length > 0 ? { tag, sizes, isReadOnly, code: addressOf(place) } : valueAt(place, tag, isReadOnly);

/** A variable whose declaration has an error is still defined, so that its uses give no more. */
function layOutAnyway(context: Context, variable: VariableSyntax): ReturnType<typeof layOut> {
  const blank: Data = { kind: 'data', cells: [], size: 1 };
  return (
    context.reporter.attempt(() => layOut(context, variable)) ?? { data: blank, sizes: variable.sizes.map(() => 0) }
  );
}

/** Variables outside any function, and `static` ones inside. */
export function declareStatics(context: Context, { variables, isPublic }: Variables): void {
  for (const variable of variables) {
    const { at, name, tag, isConstant } = variable;
    const { data, sizes } = layOutAnyway(context, variable);
    context.define(at, name, variableAt({ kind: 'global', data }, tag, sizes, isConstant));
    if (isPublic && sizes.length > 0)
      context.reporter.error(at, 'An array cannot be public; append_int() and its kin keep a list');
    else if (isPublic) context.unit.publicVariables.set(name, data);
  }
}

export function declareLocal(context: Context, variable: VariableSyntax): Code {
  const { at, name, tag, initial, isConstant } = variable;
  const isArray = variable.sizes.length > 0;
  const { data, sizes } = layOutAnyway(context, isArray ? variable : { ...variable, initial: undefined });
  const offset = context.allocate(at, data.size);
  const place: Place = { kind: 'local', offset };
  context.define(at, name, variableAt(place, tag, sizes, isConstant));

  const destructor = findOperator(context, at, '~', [tag]);
  if (destructor) {
    const call = [op('push.c', data.size), op('pushaddr', offset), invoke(targetOf(destructor), 2)];
    context.scope.cleanups.push(call);
  }

  if (isArray) {
    const clear = data.cells.length < data.size ? [op('zero.pri'), op('fill', data.size * CELL)] : [];
    const first: Data = { ...data, size: data.cells.length };
    return [op('addr.alt', offset), clear, first.size ? [op('const.pri', first), op('movs', first.size * CELL)] : []];
  }
  const value =
    initial && context.reporter.attempt(() => convert(context, initial.at, context.compileCell(initial), [tag]));
  context.depth = -offset / CELL;
  return value ? storeAt(place, value.code) : op('zero.s', offset);
}
