import { closest } from '@elementary-dom/model/suggest';
import { CELL } from '../../amx.ts';
import type { Position } from '../diagnostics/reporter.ts';
import { MAX_ARGUMENTS } from '../diagnostics/limits.ts';
import type { Argument, ExpressionOf } from '../parse/syntax.ts';
import { describeSizes, fits } from './assignment.ts';
import { type Code, op } from './code.ts';
import type { Callable, Context, Parameter } from './context.ts';
import { cellsIn } from './data.ts';
import { convert, measure, targetOf } from './operators.ts';
import { addressOf, constant, invoke, push, type Value } from './value.ts';

type Call = ExpressionOf<'call'>;

/** Code that pushes one argument, and the cells of heap that it takes until the call is over. */
interface Passed {
  code: Code;
  heap?: number;
}

const pushAddress = (code: Code): Passed => ({ code: [code, op('push.pri')] });

function pushCopy({ code, sizes }: Value): Passed {
  const heap = sizes ? cellsIn(sizes) : 1;
  return {
    heap,
    code: [code, op('heap', heap * CELL), sizes ? op('movs', heap * CELL) : op('stor.i'), op('push.alt')],
  };
}

/** Puts each argument at its parameter's position. */
function arrange({ reporter }: Context, call: Call, { parameters }: Callable): (Argument | undefined)[] {
  const arranged: (Argument | undefined)[] = [];
  const names = parameters.map(({ name }) => name);
  if (call.arguments.length > MAX_ARGUMENTS)
    reporter.fail(call.at, `A call can have ${MAX_ARGUMENTS} arguments at most`);
  call.arguments.forEach((argument, index) => {
    const { at, name } = argument;
    if (!name && call.arguments[index - 1]?.name) reporter.fail(at, 'After a named argument, all must be named');
    const position = name ? names.indexOf(name) : index;
    if (position < 0) reporter.fail(at, `${call.name}() has no parameter "${name}"`, closest(name!, names));
    if (arranged[position]) reporter.fail(at, `The argument "${name}" is given twice`);
    arranged[position] = argument;
  });
  return arranged;
}

function passGiven(context: Context, at: Position, callee: Callable, parameter: Parameter, value: Value): Passed {
  const { name, tags, sizes, isReference, isConstant } = parameter;
  const refuse = (why: string): never =>
    context.reporter.fail(at, `The argument "${name}" of ${callee.syntax.name}() ${why}`);
  // An item stands for the rest of its array.
  const isTail = value.place?.kind === 'cell' && sizes?.length === 1 && sizes[0] === 0;
  if (sizes ? !isTail && !fits(value, sizes) : value.sizes) {
    refuse(`must be ${describeSizes(sizes)}, not ${describeSizes(value.sizes)}`);
  }
  if (!sizes && !isReference) return { code: push(convert(context, at, value, tags)) };
  if (isReference && (!value.place || value.place.kind === 'byte')) refuse('must be a variable');
  // EFL's natives do not say which of their arrays they only read.
  if (value.isReadOnly && !isConstant && (isReference || !callee.syntax.native))
    refuse('may be changed, so it cannot be const');
  context.checkTag(at, tags, value.tag);
  return pushAddress(value.place ? addressOf(value.place) : value.code);
}

function passDefault(
  context: Context,
  at: Position,
  { sizes, isReference, isConstant, tags }: Parameter,
  value: Value,
): Passed {
  if (sizes && isConstant) return pushAddress(value.code);
  return sizes || isReference ? pushCopy(value) : { code: push(convert(context, at, value, tags)) };
}

/** What stands for `...` is passed by reference. */
function passFurther(value: Value): Passed {
  const { sizes, place, isReadOnly, code } = value;
  if (sizes) return pushAddress(code);
  return place && (place.kind === 'cell' || (place.kind !== 'byte' && !isReadOnly))
    ? pushAddress(addressOf(place))
    : pushCopy(value);
}

function findCallee(context: Context, { at, name }: Call): Callable {
  const { reporter, scope } = context;
  if (!scope.callable(name) && scope.value(name)) reporter.fail(at, `"${name}" is not a function`);
  const callee = scope.callable(name) ?? context.unknown(at, name, 'functions');
  const { native, body } = callee.syntax;
  if (!native && !body) reporter.fail(at, `${name}() is declared but has no body`);
  if (native?.startsWith('physics_')) reporter.warn(at, `Physics is not supported, so ${name}() does nothing`);
  context.unit.called.add(callee);
  return callee;
}

export function compileCall(context: Context, call: Call): Value {
  const { reporter } = context;
  const callee = findCallee(context, call);
  const { parameters, syntax } = callee;
  const given = arrange(context, call, callee);
  // An error in one argument does not hide those in the others.
  const values = given.map((one) => one?.value && reporter.attempt(() => context.compile(one.value!)));
  if (given.some((one, position) => one?.value && !values[position])) reporter.abandon();

  const passed = parameters.map((parameter, position): Passed => {
    const [value, { fallback }] = [values[position], parameter];
    if (value) return passGiven(context, given[position]!.at, callee, parameter, value);
    if (fallback && 'kind' in fallback) {
      const subject = values[parameters.findIndex(({ name }) => name === fallback.name)] ?? constant(0);
      return { code: push(measure(context, { ...fallback, at: call.at }, subject)) };
    }
    if (fallback) return passDefault(context, call.at, parameter, fallback);
    reporter.warn(call.at, `${call.name}() lacks its argument "${parameter.name}"; 0 is passed`);
    return parameter.sizes || parameter.isReference ? pushCopy(constant(0)) : { code: push(constant(0)) };
  });
  given.slice(parameters.length).forEach((argument, index) => {
    const value =
      values[parameters.length + index] ?? reporter.fail(argument!.at, 'There is no default for "_" to stand for');
    if (!syntax.isVariadic && index === 0) {
      reporter.warn(argument!.at, `${call.name}() is given too many arguments; it takes ${parameters.length}`);
    }
    passed.push(passFurther(value));
  });

  const heap = passed.reduce((cells, argument) => cells + (argument.heap ?? 0), 0);
  const pushes = passed.map(({ code }) => code).reverse();
  return {
    tag: syntax.tag,
    code: [pushes, invoke(targetOf(callee), passed.length), heap ? op('heap', -heap * CELL) : []],
  };
}
