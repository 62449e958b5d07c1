import { MAX_NESTING } from '@elementary-dom/model';
import { Mistake } from '../diagnostics/report.ts';
import type { Expander } from './expander.ts';
import type { Token } from '../source/token.ts';

type Operation = (a: bigint, b: bigint) => bigint | boolean | undefined;

/** From the loosest binding to the tightest. A result of undefined is a division by zero. */
const LEVELS: Record<string, Operation>[] = [
  { '||': (a, b) => a !== 0n || b !== 0n },
  { '&&': (a, b) => a !== 0n && b !== 0n },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : undefined), '%': (a, b) => (b ? a % b : undefined) },
];

const BINARY = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([text, run]) => [text, { level, run }] as const),
  ),
);

const UNARY = new Map<string, (a: bigint) => bigint>([
  ['!', (a) => BigInt(a === 0n)],
  ['~', (a) => ~a],
  ['-', (a) => -a],
  ['+', (a) => a],
]);

/** A `defined` that comes out of a macro is met after expansion, when a name that was defined may be a number. */
function replaceDefined(tokens: readonly Token[], expander: Expander): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!;
    if (token.text !== 'defined') {
      result.push(token);
      continue;
    }
    const bracketed = tokens[i + 1]?.text === '(';
    const name = tokens[(i += bracketed ? 2 : 1)];
    if (!name || (name.kind !== 'name' && !token.expandedAt) || (bracketed && tokens[++i]?.text !== ')')) {
      throw new Mistake(token, `"defined" needs a macro's name`);
    }
    result.push({ ...token, kind: 'number', text: name.kind !== 'name' || expander.isDefined(name.text) ? '1' : '0' });
  }
  return result;
}

function joinOperators(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const text = (result.at(-1)?.text ?? '') + token.text;
    if (!token.gap && text.length === 2 && BINARY.has(text)) result.push({ ...result.pop()!, text });
    else result.push(token);
  }
  return result;
}

function valueOf(token: Token): bigint {
  if (token.kind === 'name' || token.kind === 'unexpandable') return 0n;
  if (token.kind === 'character' && token.text.length === 3) return BigInt(token.text.charCodeAt(1));
  const digits = /^(0x[\da-f]{1,16}|\d{1,23})[ul]{0,3}$/i.exec(token.text)?.[1];
  if (!digits) throw new Mistake(token, `Expected a whole number in this condition, not ${token.text}`);
  return BigInt(digits.replace(/^0(?=[0-7]+$)/, '0o'));
}

/** Whether the expression after an `#if` or `#elif` holds, or undefined if it is empty. */
export function holds(directive: Token, expression: readonly Token[], expander: Expander): boolean | undefined {
  const expanded = expander.expandAll(replaceDefined(expression, expander));
  const tokens = joinOperators(replaceDefined(expanded, expander));
  if (tokens.length === 0) return undefined;
  let next = 0;

  function expect(text: string): void {
    if (tokens[next++]?.text !== text)
      throw new Mistake(tokens[next - 1] ?? directive, `Expected "${text}" in this condition`);
  }

  // An operand that is not `live` is cut off by `&&`, `||` or `?:`, and may divide by zero.
  function operand(depth: number, live: boolean): bigint {
    const token = tokens[next++];
    if (!token) throw new Mistake(directive, 'This condition ends too soon');
    if (depth > MAX_NESTING)
      throw new Mistake(
        token,
        `More than ${MAX_NESTING} expressions inside one another`,
        undefined,
        'RESOURCE_ALLOCATION_FAILED',
      );
    if (token.text !== '(') return UNARY.get(token.text)?.(operand(depth + 1, live)) ?? valueOf(token);
    const value = sequence(depth + 1, live);
    expect(')');
    return value;
  }

  function binary(loosest: number, depth: number, live: boolean): bigint {
    let left = operand(depth, live);
    for (let operator; (operator = BINARY.get(tokens[next]?.text ?? '')) && operator.level >= loosest;) {
      const token = tokens[next++]!;
      const decided = token.text === (left ? '||' : '&&');
      const result = operator.run(left, binary(operator.level + 1, depth + 1, live && !decided));
      if (result === undefined && live) throw new Mistake(token, 'Division by zero');
      left = BigInt.asIntN(64, BigInt(result ?? 0));
    }
    return left;
  }

  function choice(depth: number, live: boolean): bigint {
    const test = binary(0, depth, live);
    if (tokens[next]?.text !== '?') return test;
    next++;
    const yes = choice(depth + 1, live && test !== 0n);
    expect(':');
    const no = choice(depth + 1, live && test === 0n);
    return test ? yes : no;
  }

  function sequence(depth: number, live: boolean): bigint {
    for (; ; next++) {
      const value = choice(depth, live);
      if (tokens[next]?.text !== ',') return value;
    }
  }

  const value = sequence(0, true);
  if (tokens[next]) throw new Mistake(tokens[next]!, `Unexpected "${tokens[next]!.text}" in this condition`);
  return value !== 0n;
}
