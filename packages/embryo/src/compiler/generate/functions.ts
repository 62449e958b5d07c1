import { CELL } from '../../amx.ts';
import { MAX_ARGUMENTS } from '../diagnostics/limits.ts';
import type { FunctionSyntax, ParameterSyntax } from '../parse/syntax.ts';
import { type Code, label, op } from './code.ts';
import { type Callable, Context, operatorKey, type Parameter, Scope } from './context.ts';
import { layOut, sizesOf, variableAt } from './data.ts';
import { Body } from './statement.ts';

/** A frame holds the caller's frame, the way back and the size of the arguments before the arguments themselves. */
const FIRST_ARGUMENT = 3 * CELL;

function defaultOf(context: Context, parameter: ParameterSyntax, all: ParameterSyntax[]): Parameter['fallback'] {
  const { initial, tag } = parameter;
  if (!initial) return undefined;
  if (initial.kind === 'query' && initial.operator !== 'defined' && all.some(({ name }) => name === initial.name))
    return initial;
  if (parameter.sizes.length === 0) return context.evaluate(initial);
  const { data, sizes } = layOut(context, parameter);
  return variableAt({ kind: 'global', data }, tag, sizes, true);
}

function parameterOf(context: Context, syntax: ParameterSyntax, all: ParameterSyntax[]): Parameter {
  const { reporter } = context;
  const { at, name, tags, isReference, isConstant } = syntax;
  const isArray = syntax.sizes.length > 0;
  if (isReference && isArray) reporter.error(at, 'An array is always passed by reference, and takes no "&"');
  const sizes = isArray ? (reporter.attempt(() => sizesOf(context, syntax)) ?? [0]) : undefined;
  const fallback = reporter.attempt(() => defaultOf(context, syntax, all));
  return { name, tags: tags.length > 0 ? tags : [''], sizes, isReference, isConstant, fallback };
}

function keyOf({ reporter }: Context, { at, name, tag, parameters, isOperator }: FunctionSyntax): string {
  if (!isOperator) return name;
  const tags = parameters.map((parameter) => parameter.tag);
  const counts = name === '-' ? [1, 2] : ['!', '=', '++', '--'].includes(name) ? [1] : [2];
  if (!counts.includes(tags.length)) reporter.fail(at, `operator${name} takes ${counts.join(' or ')} operands`);
  const key = name === '=' ? [...tags, tag] : name === '~' ? tags.slice(0, 1) : tags;
  if (!key.some(Boolean)) reporter.fail(at, 'An operator can be defined only for a tag');
  return operatorKey(name, key);
}

export function declareFunction(context: Context, syntax: FunctionSyntax): void {
  const { reporter, scope } = context;
  const key = keyOf(context, syntax);
  const before = scope.functions.get(key);
  const isDefined = ({ body, native }: FunctionSyntax): boolean => !!(body ?? native);
  if (before && !isDefined(syntax)) return;
  if (scope.values.has(key) || (before && isDefined(before.syntax)))
    reporter.fail(syntax.at, `"${key}" is already defined`);
  if (syntax.parameters.length > MAX_ARGUMENTS)
    reporter.fail(syntax.at, `A function can have ${MAX_ARGUMENTS} parameters at most`);
  const parameters = syntax.parameters.map((parameter, position) => {
    const declared = parameterOf(context, parameter, syntax.parameters);
    return { ...declared, fallback: declared.fallback ?? before?.parameters[position]?.fallback };
  });
  const isPublic = syntax.isPublic || !!before?.syntax.isPublic;
  scope.functions.set(key, { syntax: { ...syntax, isPublic }, parameters, entry: label() });
}

function compileFunction({ unit, scope }: Context, callable: Callable): Code {
  const { syntax, parameters, entry } = callable;
  const context = new Context(unit, new Scope(scope), callable);
  for (const error of syntax.syntaxErrors ?? []) unit.reporter.error(...error);
  parameters.forEach(({ name, tags, sizes, isReference, isConstant }, position) => {
    const place = {
      kind: sizes || isReference ? 'reference' : 'local',
      offset: FIRST_ARGUMENT + position * CELL,
    } as const;
    context.define(syntax.parameters[position]!.at, name, variableAt(place, tags[0]!, sizes ?? [], isConstant));
  });
  const body = new Body(context).compile(syntax.body!);
  const size = context.frameCells * CELL;
  return [entry, op('proc'), size ? [op('stack', -size), body, op('stack', size)] : body, op('retn')];
}

/** The code of the public functions and of all that they call. */
export function compileFunctions(context: Context): Map<Callable, Code> {
  const { unit, reporter } = context;
  const written = [...context.scope.functions.values()].filter(({ syntax }) => syntax.body);
  const compiled = new Map<Callable, Code>();
  for (const callable of written)
    if (callable.syntax.isPublic || callable.syntax.name === 'main') unit.called.add(callable);
  for (const callable of unit.called)
    if (callable.syntax.body) compiled.set(callable, compileFunction(context, callable));

  // embryo_cc does not look inside these, so a fault in one must not fail the build.
  reporter.leniencyNote = ' (in a function that is never called)';
  for (const callable of written) if (!compiled.has(callable) && !reporter.isFull) compileFunction(context, callable);
  reporter.leniencyNote = '';
  return compiled;
}
