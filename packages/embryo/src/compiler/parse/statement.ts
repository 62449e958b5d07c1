import type { Position } from '../diagnostics/reporter.ts';
import { parseConstants, parseVariables } from './data.ts';
import { parseExpression, parseSequence } from './expression.ts';
import type { Expression, Statement, SwitchCase } from './syntax.ts';
import type { TokenStream } from './token-stream.ts';

type Parser = (tokens: TokenStream, at: Position) => Statement;

/** A statement that stands alone, as the body of a function, a branch or a loop. */
export function parseBody(tokens: TokenStream): Statement {
  const statement = parseStatement(tokens);
  if (statement.kind === 'variables') tokens.reporter.error(statement.at, 'A variable must be declared inside { }');
  return statement;
}

function parseStatement(tokens: TokenStream): Statement {
  const at = tokens.peek();
  return tokens.reporter.nested(at, () => {
    const parse = at.kind === 'mark' && PARSERS.get(at.text);
    if (parse) return parse(tokens, tokens.next());
    if (at.hasColon) return { kind: 'label', at, name: tokens.tag()! };
    return parseConstants(tokens) ?? ended(tokens, { kind: 'expression', at, value: parseSequence(tokens) });
  });
}

function ended(tokens: TokenStream, statement: Statement): Statement {
  tokens.endStatement();
  return statement;
}

function parseTest(tokens: TokenStream): Expression {
  tokens.expect('(');
  const test = parseSequence(tokens);
  tokens.expect(')');
  return test;
}

/** An expression that may be left out, and the mark after it. */
function parseClause(tokens: TokenStream, close: string): Expression | undefined {
  const clause = tokens.is(close) ? undefined : parseSequence(tokens);
  tokens.expect(close);
  return clause;
}

const parseBlock: Parser = (tokens, at) => {
  const body: Statement[] = [];
  while (!tokens.accept('}')) {
    if (tokens.atEnd || tokens.is('public')) tokens.reporter.fail(at, 'This "{" is never closed');
    const statement = tokens.recovering(() => parseStatement(tokens));
    if (statement) body.push(statement);
  }
  return { kind: 'block', at, body };
};

const parseIf: Parser = (tokens, at) => {
  const [test, then] = [parseTest(tokens), parseBody(tokens)];
  return { kind: 'if', at, test, then, otherwise: tokens.accept('else') ? parseBody(tokens) : undefined };
};

const parseDo: Parser = (tokens, at) => {
  const body = parseBody(tokens);
  tokens.expect('while');
  return ended(tokens, { kind: 'loop', at, body, test: parseTest(tokens), testsFirst: false });
};

const parseFor: Parser = (tokens, at) => {
  tokens.expect('(');
  const value = tokens.is('new') ? undefined : parseClause(tokens, ';');
  const start: Statement[] = value ? [{ kind: 'expression', at, value }] : [];
  if (!value && tokens.is('new')) start.push(parseStatement(tokens));
  const [test, step] = [parseClause(tokens, ';'), parseClause(tokens, ')')];
  const loop: Statement = { kind: 'loop', at, test, step, body: parseBody(tokens), testsFirst: true };
  return { kind: 'block', at, body: [...start, loop] };
};

function parseCase(tokens: TokenStream): SwitchCase {
  const ranges: SwitchCase['ranges'] = [];
  if (!tokens.accept('default')) {
    if (!tokens.accept('case')) {
      tokens.reporter.fail(tokens.peek(), 'A case has one statement and needs no "break"; put { } around several');
    }
    tokens.allowsTags = false;
    do ranges.push({ from: parseExpression(tokens), to: tokens.accept('..') ? parseExpression(tokens) : undefined });
    while (tokens.accept(','));
    tokens.allowsTags = true;
  }
  tokens.expect(':');
  return { ranges, body: parseBody(tokens) };
}

const parseSwitch: Parser = (tokens, at) => {
  const value = parseTest(tokens);
  const cases: SwitchCase[] = [];
  tokens.expect('{');
  while (!tokens.accept('}')) {
    if (tokens.atEnd) tokens.unexpected('"}"');
    if (cases.at(-1)?.ranges.length === 0) tokens.reporter.error(tokens.peek(), '"default" must be the last case');
    const parsed = tokens.recovering(() => parseCase(tokens));
    if (parsed) cases.push(parsed);
  }
  return { kind: 'switch', at, value, cases };
};

const parseLeaving =
  (kind: 'return' | 'exit' | 'sleep'): Parser =>
  (tokens, at) => {
    const isBare = tokens.atLineEnd || tokens.is(';') || tokens.is('}');
    return ended(tokens, { kind, at, value: isBare ? undefined : parseSequence(tokens) });
  };

const parseLocals =
  (isStatic: boolean): Parser =>
  (tokens, at) => ({
    kind: 'variables',
    at,
    variables: parseVariables(tokens, tokens.accept('const')),
    isStatic,
    isPublic: false,
  });

const parseEmpty: Parser = (tokens, at) => {
  tokens.reporter.warn(at, 'This ";" is an empty statement, which embryo_cc refuses');
  return { kind: 'block', at, body: [] };
};

const parseEmit: Parser = (tokens, at) => {
  const mnemonic = tokens.name().text;
  return { kind: 'emit', at, mnemonic, operand: tokens.atLineEnd ? undefined : parseExpression(tokens) };
};

/** Each is called after its first token. */
const PARSERS = new Map<string, Parser>([
  ['{', parseBlock],
  [';', parseEmpty],
  ['new', parseLocals(false)],
  ['static', parseLocals(true)],
  ['if', parseIf],
  ['while', (tokens, at) => ({ kind: 'loop', at, test: parseTest(tokens), body: parseBody(tokens), testsFirst: true })],
  ['do', parseDo],
  ['for', parseFor],
  ['switch', parseSwitch],
  ['return', parseLeaving('return')],
  ['exit', parseLeaving('exit')],
  ['sleep', parseLeaving('sleep')],
  ['break', (tokens, at) => ended(tokens, { kind: 'break', at })],
  ['continue', (tokens, at) => ended(tokens, { kind: 'continue', at })],
  ['goto', (tokens, at) => ended(tokens, { kind: 'goto', at, name: tokens.name().text })],
  ['assert', (tokens, at) => ended(tokens, { kind: 'assert', at, value: parseSequence(tokens) })],
  ['#emit', parseEmit],
]);
