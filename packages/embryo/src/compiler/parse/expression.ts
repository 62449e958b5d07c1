import type { Argument, Expression } from './syntax.ts';
import type { TokenStream } from './token-stream.ts';

const COMPARISONS = ['<', '<=', '>', '>='];
/** Loosest first. Unlike C's, the bitwise operators bind tighter than comparisons. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['==', '!='],
  COMPARISONS,
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const LEVEL_OF = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>>?)?=$/;

/** Expressions with commas between them. */
export function parseSequence(tokens: TokenStream): Expression {
  const items = [parseExpression(tokens)];
  while (tokens.accept(',')) items.push(parseExpression(tokens));
  return items.length > 1 ? { kind: 'sequence', at: items[0]!.at, items } : items[0]!;
}

export function parseExpression(tokens: TokenStream): Expression {
  return tokens.reporter.nested(tokens.peek(), () => {
    const first = parseBinary(tokens, 0);
    const at = tokens.peek();
    if (tokens.accept('?')) {
      const then = parseExpression(tokens);
      tokens.expect(':');
      return { kind: 'conditional', at, test: first, then, otherwise: parseExpression(tokens) };
    }
    if (at.kind !== 'mark' || !ASSIGNMENT.test(at.text)) return first;
    const operator = tokens.next().text.slice(0, -1);
    return { kind: 'assignment', at, operator, target: first, value: parseExpression(tokens) };
  });
}

function parseBinary(tokens: TokenStream, loosest: number): Expression {
  let left = parseUnary(tokens);
  for (let level; (level = LEVEL_OF.get(tokens.peek().text) ?? -1) >= loosest;) {
    const at = tokens.peek();
    if (LEVELS[level] === COMPARISONS) {
      left = { kind: 'comparison', at, operators: [], operands: [left] };
      while (COMPARISONS.includes(tokens.peek().text)) {
        left.operators.push(tokens.next().text);
        left.operands.push(parseBinary(tokens, level + 1));
      }
    } else {
      const operator = tokens.next().text;
      left = {
        kind: 'binary',
        at,
        operator,
        left,
        right: tokens.reporter.nested(at, () => parseBinary(tokens, level + 1)),
      };
    }
  }
  return left;
}

function parseUnary(tokens: TokenStream): Expression {
  const at = tokens.peek();
  const operand = (): Expression => tokens.reporter.nested(at, () => parseUnary(tokens));
  const tag = tokens.tag();
  if (tag !== undefined) return { kind: 'cast', at, tag, operand: operand() };
  switch (at.kind === 'mark' && at.text) {
    case '-':
    case '!':
    case '~':
      return { kind: 'unary', at, operator: tokens.next().text, operand: operand() };
    case '++':
    case '--':
      return { kind: 'step', at, operator: tokens.next().text, operand: operand(), isPostfix: false };
    case 'sizeof':
    case 'tagof':
    case 'defined':
      return parseQuery(tokens);
    default:
      return parsePostfix(tokens);
  }
}

function parseQuery(tokens: TokenStream): Expression {
  const operator = tokens.next().text;
  let parentheses = 0;
  while (tokens.accept('(')) parentheses++;
  const at = tokens.peek();
  const tag = operator === 'tagof' ? tokens.tag() : undefined;
  const query: Expression =
    tag === undefined
      ? { kind: 'query', at, operator, name: tokens.name().text, level: 0 }
      : { kind: 'tagof', at, tag };
  while (query.kind === 'query' && operator === 'sizeof' && tokens.accept('[')) {
    tokens.expect(']');
    query.level++;
  }
  while (parentheses--) tokens.expect(')');
  return query;
}

function parsePostfix(tokens: TokenStream): Expression {
  let operand = parsePrimary(tokens);
  while (operand.kind === 'name' || operand.kind === 'index') {
    const isByte = tokens.acceptOnThisLine('{');
    if (!isByte && !tokens.accept('[')) break;
    operand = { kind: 'index', at: operand.at, array: operand, index: parseExpression(tokens), isByte };
    tokens.expect(isByte ? '}' : ']');
  }
  const { at } = operand;
  if (tokens.acceptOnThisLine('char')) return { kind: 'unary', at, operator: 'char', operand };
  const operator = ['++', '--'].find((mark) => tokens.acceptOnThisLine(mark));
  return operator ? { kind: 'step', at, operator, operand, isPostfix: true } : operand;
}

function parsePrimary(tokens: TokenStream): Expression {
  const at = tokens.peek();
  if (at.kind === 'string') return { kind: 'string', at, cells: tokens.next().cells };
  if (at.kind === 'integer' || at.kind === 'float') {
    return { kind: 'number', at, cell: tokens.next().cells[0]!, tag: at.kind === 'float' ? 'Float' : '' };
  }
  if (at.kind === 'name') {
    const name = tokens.next().text;
    if (!tokens.accept('(')) return { kind: 'name', at, name };
    return { kind: 'call', at, name, arguments: tokens.list(')', () => parseArgument(tokens)) };
  }
  if (tokens.accept('{')) {
    const items = tokens.list('}', () =>
      tokens.accept('...') && tokens.is('}') ? undefined : parseExpression(tokens),
    );
    return {
      kind: 'list',
      at,
      items: items.filter((item) => item !== undefined),
      continues: items.includes(undefined),
    };
  }
  if (!tokens.accept('(')) tokens.unexpected('a value');
  const { allowsTags } = tokens;
  tokens.allowsTags = true;
  const inner = parseSequence(tokens);
  tokens.allowsTags = allowsTags;
  tokens.expect(')');
  return inner;
}

function parseArgument(tokens: TokenStream): Argument {
  const at = tokens.peek();
  const name = tokens.accept('.') ? tokens.name().text : undefined;
  if (name) tokens.expect('=');
  const isDefault = !tokens.peek().hasColon && tokens.accept('_');
  return { at, name, value: isDefault ? undefined : parseExpression(tokens) };
}
