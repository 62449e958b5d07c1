import type { HeldError, Position } from '../diagnostics/reporter.ts';

type Node<Kind extends string, Fields = unknown> = { kind: Kind; at: Position } & Fields;

/** One that is given as `_` has no value. */
export interface Argument {
  at: Position;
  name: string | undefined;
  value: Expression | undefined;
}

export type Expression =
  | Node<'number', { cell: number; tag: string }>
  | Node<'string', { cells: number[] }>
  /** `{ 1, 2, ... }` */
  | Node<'list', { items: Expression[]; continues: boolean }>
  | Node<'name', { name: string }>
  /** `a[i]`, or `a{i}` for a byte. */
  | Node<'index', { array: Expression; index: Expression; isByte: boolean }>
  | Node<'call', { name: string; arguments: Argument[] }>
  | Node<'unary', { operator: string; operand: Expression }>
  | Node<'step', { operator: string; operand: Expression; isPostfix: boolean }>
  | Node<'cast', { tag: string; operand: Expression }>
  /** `sizeof`, `tagof` or `defined`. `level` counts the `[]` after the name. */
  | Node<'query', { operator: string; name: string; level: number }>
  | Node<'tagof', { tag: string }>
  | Node<'binary', { operator: string; left: Expression; right: Expression }>
  /** `a < b <= c` */
  | Node<'comparison', { operators: string[]; operands: Expression[] }>
  | Node<'conditional', { test: Expression; then: Expression; otherwise: Expression }>
  /** The operator is empty for a plain `=`. */
  | Node<'assignment', { operator: string; target: Expression; value: Expression }>
  | Node<'sequence', { items: Expression[] }>;

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

export interface VariableSyntax {
  at: Position;
  name: string;
  tag: string;
  /** Undefined for `[]`. */
  sizes: (Expression | undefined)[];
  initial: Expression | undefined;
  isConstant: boolean;
}

export interface ParameterSyntax extends VariableSyntax {
  tags: string[];
  isReference: boolean;
}

export interface Enumerator {
  at: Position;
  name: string;
  size: Expression | undefined;
  value: Expression | undefined;
}

export type Constants =
  | Node<'constant', { name: string; tag: string; value: Expression }>
  | Node<
      'enum',
      { name: string; tag: string; step: { operator: string; by: Expression } | undefined; members: Enumerator[] }
    >;

export type Variables = Node<'variables', { variables: VariableSyntax[]; isStatic: boolean; isPublic: boolean }>;

export interface SwitchCase {
  /** Empty for `default`. */
  ranges: { from: Expression; to: Expression | undefined }[];
  body: Statement;
}

export type Statement =
  | Constants
  | Variables
  | Node<'block', { body: Statement[] }>
  | Node<'expression' | 'assert', { value: Expression }>
  | Node<'if', { test: Expression; then: Statement; otherwise: Statement | undefined }>
  | Node<'loop', { test: Expression | undefined; step?: Expression | undefined; body: Statement; testsFirst: boolean }>
  | Node<'switch', { value: Expression; cases: SwitchCase[] }>
  | Node<'return' | 'exit' | 'sleep', { value: Expression | undefined }>
  | Node<'break' | 'continue'>
  | Node<'goto' | 'label', { name: string }>
  | Node<'emit', { mnemonic: string; operand: Expression | undefined }>;

export type FunctionSyntax = Node<
  'function',
  {
    /** For an operator, its mark. */
    name: string;
    isOperator: boolean;
    tag: string;
    parameters: ParameterSyntax[];
    isVariadic: boolean;
    isPublic: boolean;
    /** The name under which the host provides it. */
    native: string | undefined;
    body: Statement | undefined;
    /** Those in a `stock` function's body, which count only if it is called. */
    syntaxErrors?: HeldError[];
  }
>;

export type Declaration = Constants | Variables | FunctionSyntax;
