import type { HeldError } from '../diagnostics/reporter.ts';
import type { Token } from './lexer.ts';
import { parseConstants, parseVariable, parseVariables } from './data.ts';
import { parseBody } from './statement.ts';
import type { Declaration, FunctionSyntax, ParameterSyntax } from './syntax.ts';
import type { TokenStream } from './token-stream.ts';

const SPECIFIERS = ['new', 'native', 'forward', 'public', 'static', 'stock', 'const'];
const OPERATORS = ['+', '-', '*', '/', '%', '<', '>', '<=', '>=', '==', '!=', '!', '~', '=', '++', '--'];

/** One declaration outside any function. */
export function parseDeclaration(tokens: TokenStream): Declaration {
  const constants = parseConstants(tokens);
  if (constants) return constants;

  const specifiers = new Set<string>();
  const readSpecifiers = (): void => {
    while (SPECIFIERS.some((mark) => tokens.is(mark))) specifiers.add(tokens.next().text);
  };
  readSpecifiers();
  const tag = tokens.tag() ?? '';
  readSpecifiers();
  if (specifiers.size === 0 && tokens.peek().kind !== 'name' && !tokens.is('operator')) {
    tokens.unexpected('a function or a declaration');
  }

  const isOperator = tokens.accept('operator');
  if (isOperator && !OPERATORS.some((mark) => tokens.is(mark))) tokens.unexpected('an operator that can be defined');
  const at = isOperator ? tokens.next() : tokens.name();
  const isPublic = specifiers.has('public') || at.text.startsWith('@');
  const mayBeVariable = ['new', 'public', 'static', 'stock'].some((mark) => specifiers.has(mark));
  if (isOperator || !mayBeVariable || tokens.is('(')) {
    return { ...parseFunction(tokens, at, specifiers), isOperator, tag, isPublic };
  }
  const isConstant = specifiers.has('const');
  const variables = parseVariables(tokens, isConstant, [parseVariable(tokens, at, tag, isConstant)]);
  return { kind: 'variables', at, variables, isStatic: true, isPublic };
}

function parseFunction(
  tokens: TokenStream,
  at: Token,
  specifiers: Set<string>,
): Omit<FunctionSyntax, 'isOperator' | 'tag' | 'isPublic'> {
  tokens.expect('(');
  const written = tokens.list(')', () => parseParameter(tokens));
  const parameters = written.filter((parameter) => parameter !== undefined);
  const heading = { kind: 'function', at, name: at.text, parameters, isVariadic: written.includes(undefined) } as const;
  if (specifiers.has('native') || specifiers.has('forward')) {
    const native = specifiers.has('native') ? (tokens.accept('=') ? tokens.name() : at).text : undefined;
    tokens.endStatement();
    return { ...heading, native, body: undefined };
  }
  if (tokens.accept(';')) return { ...heading, native: undefined, body: undefined };
  if (!specifiers.has('stock')) return { ...heading, native: undefined, body: parseBody(tokens) };
  // embryo_cc passes over a stock function that is never called, whatever is in it.
  const syntaxErrors: HeldError[] = [];
  const body = tokens.reporter.withholding(syntaxErrors, () => parseBody(tokens)) ?? { kind: 'block', at, body: [] };
  return { ...heading, native: undefined, body, syntaxErrors };
}

/** Gives undefined for `...`. */
function parseParameter(tokens: TokenStream): ParameterSyntax | undefined {
  const isConstant = tokens.accept('const');
  const isReference = tokens.accept('&');
  const tags = parseTags(tokens);
  if (tokens.accept('...')) return tokens.is(')') ? undefined : tokens.unexpected('")"');
  return { ...parseVariable(tokens, tokens.name(), tags[0] ?? '', isConstant), tags, isReference };
}

/** `Float:`, or a choice such as `{Float, _}:`. */
function parseTags(tokens: TokenStream): string[] {
  if (!tokens.accept('{')) return [tokens.tag() ?? ''];
  const tags = tokens.list('}', () => (tokens.accept('_') ? '' : tokens.name().text));
  tokens.expect(':');
  return tags;
}
