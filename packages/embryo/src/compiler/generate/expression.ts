import { CELL } from '../../amx.ts';
import type { Position } from '../diagnostics/reporter.ts';
import type { Expression, ExpressionOf } from '../parse/syntax.ts';
import { compileAssignment, compileStep } from './assignment.ts';
import { compileCall } from './call.ts';
import { type Code, label, op } from './code.ts';
import type { Context } from './context.ts';
import { binary, measure, unary } from './operators.ts';
import { constant, pair, type Place, storeAt, type Value, valueAt } from './value.ts';

/** Compiles one node. Its operands go through `context.compile`, which bounds the depth. */
export function compileExpression(context: Context, node: Expression): Value {
  const cell = (operand: Expression): Value => context.compileCell(operand);
  switch (node.kind) {
    case 'number':
      return constant(node.cell, node.tag);
    case 'string':
      return { ...literal(context, node.at, node.cells), isString: true };
    case 'list':
      if (node.continues) context.reporter.fail(node.at, 'Only the first value of an array can end in "..."');
      return literal(
        context,
        node.at,
        node.items.map((item) => context.evaluate(item).constant),
      );
    case 'name':
      return context.lookUp(node.at, node.name);
    case 'index':
      return compileIndex(context, node);
    case 'call':
      return compileCall(context, node);
    case 'unary':
      return unary(context, node.at, node.operator, cell(node.operand));
    case 'step':
      return compileStep(context, node);
    case 'cast':
      return { ...context.compile(node.operand), tag: node.tag };
    case 'query':
      return compileQuery(context, node);
    case 'tagof':
      return constant(context.unit.tagNumber(node.tag));
    case 'binary':
      return node.operator === '&&' || node.operator === '||'
        ? logical(node.operator === '&&', compileCondition(context, node.left), compileCondition(context, node.right))
        : binary(context, node.at, node.operator, cell(node.left), cell(node.right));
    case 'comparison':
      return compare(context, node, node.operands.map(cell));
    case 'conditional':
      return compileConditional(context, node);
    case 'assignment':
      return compileAssignment(context, node);
    case 'sequence': {
      const values = node.items.map((item) => context.compile(item));
      const { tag, sizes } = values.at(-1)!;
      return { tag, code: values.map(({ code }) => code), ...(sizes && { sizes }) };
    }
  }
}

function literal({ unit }: Context, at: Position, cells: number[]): Value {
  unit.reserve(at, cells.length);
  return { tag: '', code: op('const.pri', { kind: 'data', cells, size: cells.length }), sizes: [cells.length] };
}

function compileIndex(context: Context, { at, isByte, ...node }: ExpressionOf<'index'>): Value {
  const { reporter } = context;
  const array = context.compile(node.array);
  const [length, ...rest] = array.sizes ?? reporter.fail(at, 'Only an array can be indexed');
  if (isByte && rest.length > 0) reporter.fail(at, 'Only the last dimension can be indexed with { }');
  const index = context.compileCell(node.index);
  if (index.tag === 'Float') context.checkTag(node.index.at, [''], index.tag);
  const [count, width] = isByte ? [length! * CELL, 1] : [length!, CELL];
  if (index.constant !== undefined && (index.constant < 0 || (count > 0 && index.constant >= count))) {
    reporter.fail(
      node.index.at,
      `The index ${index.constant} is outside the array${count ? `, which has ${count} items` : ''}`,
    );
  }
  const locate =
    index.constant === undefined
      ? [array.code, op('push.pri'), index.code, op('pop.alt'), op(isByte ? 'add' : 'idxaddr')]
      : [array.code, op('add.c', (index.constant * width) | 0)];
  const { tag, isReadOnly } = array;
  // The first cells of a table hold the distance to each of its rows.
  if (rest.length > 0) return { tag, isReadOnly, sizes: rest, code: [locate, op('move.alt'), op('load.i'), op('add')] };
  return valueAt(
    isByte ? { kind: 'byte', locate: [locate, op('align.pri', 1)] } : { kind: 'cell', locate },
    tag,
    isReadOnly,
  );
}

function compileQuery(context: Context, node: ExpressionOf<'query'>): Value {
  const { scope, unit } = context;
  const { at, name, operator } = node;
  if (operator === 'defined')
    return constant(+!!(scope.value(name) ?? scope.callable(name) ?? unit.preprocessor.macros.has(name)));
  const value = context.lookUp(at, name);
  if (operator === 'sizeof' && value.constant !== undefined)
    context.reporter.fail(at, `The constant "${name}" has no size`);
  return measure(context, node, value);
}

/** An operand of `&&`, `||` or `?:`. embryo_cc allows an array there, and tests its address. */
function compileCondition(context: Context, node: Expression): Value {
  const value = context.compile(node);
  if (!value.sizes) return value;
  context.reporter.warn(
    node.at,
    'An array is always true, whatever it holds; strlen() tells whether a string is empty',
  );
  return { tag: 'bool', code: [value.code, op('const.pri', 1)] };
}

function logical(isAnd: boolean, left: Value, right: Value): Value {
  if (left.constant !== undefined && right.constant !== undefined) {
    return constant(+!!(isAnd ? left.constant && right.constant : left.constant || right.constant));
  }
  const end = label();
  return { tag: '', code: [left.code, op(isAnd ? 'jzer' : 'jnz', end), right.code, end, op('not'), op('not')] };
}

/** `a < b < c` works each operand out once, and all of them whatever the first comparison gives. */
function compare(context: Context, { at, operators }: ExpressionOf<'comparison'>, operands: Value[]): Value {
  const results: Value[] = [];
  let left = operands[0]!;
  operators.forEach((operator, index) => {
    const right = operands[index + 1]!;
    const isKept = index + 1 < operators.length && right.constant === undefined;
    const kept: Place | undefined = isKept ? { kind: 'local', offset: context.allocate(at) } : undefined;
    results.push(
      binary(context, at, operator, left, kept ? { tag: right.tag, code: storeAt(kept, right.code) } : right),
    );
    left = kept ? valueAt(kept, right.tag) : right;
  });
  if (results.every((result) => result.constant !== undefined)) {
    return constant(+results.every((result) => result.constant), 'bool');
  }
  const soFar: Value = { tag: '', code: [] };
  const code: Code = results.map((result, index) => (index ? [pair(soFar, result), op('and')] : result.code));
  return { tag: 'bool', code };
}

function compileConditional(context: Context, node: ExpressionOf<'conditional'>): Value {
  const test = compileCondition(context, node.test);
  const [then, otherwise] = [context.compile(node.then), context.compile(node.otherwise)];
  if (then.sizes?.length !== otherwise.sizes?.length)
    context.reporter.fail(node.at, 'One side of this ":" is an array and the other is not');
  if (/^[A-Z]/.test(then.tag) || /^[A-Z]/.test(otherwise.tag))
    context.checkTag(node.otherwise.at, [then.tag], otherwise.tag);
  const [second, end] = [label(), label()];
  const code = [test.code, op('jzer', second), then.code, op('jump', end), second, otherwise.code, end];
  const sizes = then.sizes?.map((size, level) => (size === otherwise.sizes![level] ? size : 0));
  return { tag: then.tag, code, ...(sizes && { sizes }) };
}
