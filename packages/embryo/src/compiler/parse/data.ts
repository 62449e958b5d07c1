// The declarations that may stand both inside and outside a function.
import type { Token } from './lexer.ts';
import { parseExpression } from './expression.ts';
import type { Constants, Enumerator, Expression, VariableSyntax } from './syntax.ts';
import type { TokenStream } from './token-stream.ts';

const parseInitial = (tokens: TokenStream): Expression | undefined =>
  tokens.accept('=') ? parseExpression(tokens) : undefined;

/** What follows a variable's name: its sizes and first value. */
export function parseVariable(tokens: TokenStream, at: Token, tag: string, isConstant: boolean): VariableSyntax {
  const sizes: (Expression | undefined)[] = [];
  while (tokens.accept('[')) {
    sizes.push(tokens.is(']') ? undefined : parseExpression(tokens));
    tokens.expect(']');
  }
  return { at, name: at.text, tag, sizes, initial: parseInitial(tokens), isConstant };
}

/** Variables with commas between them; the caller may have read the first. */
export function parseVariables(
  tokens: TokenStream,
  isConstant: boolean,
  variables: VariableSyntax[] = [],
): VariableSyntax[] {
  while (variables.length === 0 || tokens.accept(',')) {
    const tag = tokens.tag() ?? '';
    variables.push(parseVariable(tokens, tokens.name(), tag, isConstant));
  }
  tokens.endStatement();
  return variables;
}

/** Reads a `const` or an `enum`, if one comes next. */
export function parseConstants(tokens: TokenStream): Constants | undefined {
  if (tokens.accept('enum')) return parseEnum(tokens);
  if (!tokens.accept('const')) return undefined;
  const tag = tokens.tag() ?? '';
  const at = tokens.name();
  tokens.expect('=');
  const value = parseExpression(tokens);
  tokens.endStatement();
  return { kind: 'constant', at, name: at.text, tag, value };
}

function parseEnum(tokens: TokenStream): Constants {
  const at = tokens.peek();
  const tag = tokens.tag();
  const name = tokens.peek().kind === 'name' ? tokens.next().text : '';
  let step;
  if (tokens.accept('(')) {
    const operator = ['+=', '*=', '<<='].find((mark) => tokens.accept(mark));
    step = operator ? { operator, by: parseExpression(tokens) } : undefined;
    tokens.expect(')');
  }
  tokens.expect('{');
  const members = tokens.list('}', () => parseEnumerator(tokens));
  tokens.acceptOnThisLine(';');
  return { kind: 'enum', at, name, tag: tag ?? name, step, members };
}

function parseEnumerator(tokens: TokenStream): Enumerator {
  const at = tokens.name();
  const size = tokens.accept(':') ? parseExpression(tokens) : undefined;
  return { at, name: at.text, size, value: parseInitial(tokens) };
}
