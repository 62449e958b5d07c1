import { closest } from '@elementary-dom/model/suggest';
import { CELL } from '../../amx.ts';
import type { Position, Reporter } from '../diagnostics/reporter.ts';
import { MAX_CELLS } from '../diagnostics/limits.ts';
import type { Preprocessor } from '../parse/preprocessor.ts';
import type { Expression, ExpressionOf, FunctionSyntax } from '../parse/syntax.ts';
import type { Code, Data, Label } from './code.ts';
import type { Constant, Value } from './value.ts';

const MAX_SUGGESTIONS = 20;

export interface Parameter {
  name: string;
  tags: string[];
  /** Only an array has sizes. */
  sizes: number[] | undefined;
  isReference: boolean;
  isConstant: boolean;
  /** Its default. A `sizeof` or `tagof` is of another argument, and so differs from call to call. */
  fallback: Value | ExpressionOf<'query'> | undefined;
}

export interface Callable {
  syntax: FunctionSyntax;
  parameters: Parameter[];
  entry: Label;
}

/** The names of a block, of a script, or of the language. */
export class Scope {
  readonly outer: Scope | undefined;
  readonly values = new Map<string, Value>();
  /** An operator stands under its `operatorKey`. */
  readonly functions = new Map<string, Callable>();
  /** Calls the `operator~` of each of its variables that has one. */
  readonly cleanups: Code[] = [];

  constructor(outer?: Scope) {
    this.outer = outer;
  }

  /** This scope and those around it. */
  *outwards(): Generator<Scope> {
    yield this;
    for (let scope = this.outer; scope; scope = scope.outer) yield scope;
  }

  value(name: string): Value | undefined {
    return this.values.get(name) ?? this.outer?.value(name);
  }

  callable(name: string): Callable | undefined {
    return this.functions.get(name) ?? this.outer?.callable(name);
  }
}

export const operatorKey = (mark: string, tags: string[]): string =>
  `operator${mark}(${tags.map((tag) => tag || '_')})`;

type ExpressionCompiler = (context: Context, expression: Expression) => Value;

/** What all the functions of a script share. */
export class Unit {
  readonly reporter: Reporter;
  readonly preprocessor: Preprocessor;
  /** It is handed in, because the files that it is built from compile their operands with it. */
  readonly compileExpression: ExpressionCompiler;
  readonly publicVariables = new Map<string, Data>();
  /** The functions that some compiled code calls. */
  readonly called = new Set<Callable>();
  readonly #tags = new Map([
    ['', 0],
    ['bool', 1],
  ]);
  #cells = 0;

  constructor(reporter: Reporter, preprocessor: Preprocessor, compileExpression: ExpressionCompiler) {
    this.reporter = reporter;
    this.preprocessor = preprocessor;
    this.compileExpression = compileExpression;
  }

  /** Counts cells against the limit, before they are made. */
  reserve(at: Position, cells: number): void {
    if ((this.#cells += cells) > MAX_CELLS)
      this.reporter.giveUp(at, `The script's data is more than ${MAX_CELLS} cells`);
  }

  tagNumber(tag: string): number {
    if (!this.#tags.has(tag)) this.#tags.set(tag, this.#tags.size);
    return this.#tags.get(tag)!;
  }
}

/** Where in a script the compiler is: in one function, or outside all of them. */
export class Context {
  readonly unit: Unit;
  readonly reporter: Reporter;
  readonly owner: Callable | undefined;
  scope: Scope;
  /** Cells of the frame that are in use here, and the most that ever are. */
  depth = 0;
  frameCells = 0;

  constructor(unit: Unit, scope: Scope, owner?: Callable) {
    this.unit = unit;
    this.reporter = unit.reporter;
    this.scope = scope;
    this.owner = owner;
  }

  compile(expression: Expression): Value {
    return this.reporter.nested(expression.at, () => this.unit.compileExpression(this, expression));
  }

  /** Compiles an expression that may not be an array. */
  compileCell(expression: Expression): Value {
    const value = this.compile(expression);
    if (!value.sizes) return value;
    const what =
      expression.kind === 'name' ? `the array "${expression.name}"` : value.isString ? 'a string' : 'an array';
    return this.reporter.fail(expression.at, `Expected a single value but found ${what}`);
  }

  /** Works out an expression that must be known without running anything. */
  evaluate(expression: Expression): Constant {
    const value = this.compileCell(expression);
    return value.constant === undefined
      ? this.reporter.fail(expression.at, 'Expected a constant')
      : (value as Constant);
  }

  /** Takes cells of the frame, and gives their offset. */
  allocate(at: Position, cells = 1): number {
    this.frameCells = Math.max(this.frameCells, (this.depth += cells));
    if (this.depth > MAX_CELLS) this.reporter.giveUp(at, `A function's variables are more than ${MAX_CELLS} cells`);
    return -this.depth * CELL;
  }

  define(at: Position, name: string, value: Value): void {
    const before = this.scope.values.get(name);
    // embryo_cc lets a constant be defined again with the same value.
    if (before?.constant !== undefined && before.constant === value.constant) {
      return this.reporter.warn(at, `"${name}" is already defined, with the same value`);
    }
    if (before || this.scope.functions.has(name)) this.reporter.error(at, `"${name}" is already defined`);
    this.scope.values.set(name, value);
  }

  lookUp(at: Position, name: string): Value {
    const value = this.scope.value(name);
    if (!value && this.scope.callable(name))
      this.reporter.fail(at, `"${name}" is a function, and needs ( ) to be called`);
    return value ?? this.unknown(at, name, 'values');
  }

  unknown(at: Position, name: string, kind: 'values' | 'functions'): never {
    if (this.reporter.lostNames.has(name)) this.reporter.abandon();
    // The search is slow, and of no help among so many diagnostics.
    const scopes = this.reporter.diagnostics.length < MAX_SUGGESTIONS ? [...this.scope.outwards()] : [];
    const known = scopes.flatMap((scope) => [...scope[kind].keys()]);
    const message = kind === 'functions' ? `There is no function "${name}"` : `"${name}" is not defined`;
    return this.reporter.fail(at, message, closest(name, known));
  }

  /** Warns of a tag that does not fit. One in lower case, such as `bool`, fits where none is wanted. */
  checkTag(at: Position, wanted: readonly string[], tag: string): void {
    if (wanted.includes(tag) || (wanted.includes('') && !/^[A-Z]/.test(tag))) return;
    const hint = tag === 'Float' && wanted.includes('') ? '; round() gives an integer' : '';
    this.reporter.warn(at, `Expected ${describeTag(wanted[0]!)} but found ${describeTag(tag)}${hint}`);
  }
}

export const describeTag = (tag: string): string =>
  tag === '' ? 'an integer' : tag === 'Float' ? 'a Float' : `a value tagged ${tag}`;
