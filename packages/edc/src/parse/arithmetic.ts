import { MAX_NESTING } from '@elementary-dom/model';

export interface Sum {
  value: number;
  /** Why the value may not be what the author meant. */
  doubt?: string;
  /** Whether its brackets were too deep to be worked out. */
  isTooDeep?: boolean;
}

const PLAIN = { whole: /^-?\d{1,9}$/, real: /^-?\d{1,9}(\.\d*)?$/ };
const NUMBER = { whole: /-?\d*/y, real: /-?[\d.]*/y };
const FUNCTIONS = { floor: Math.floor, ceil: Math.ceil };

/**
 * Works out `+ - * / %`, brackets, `floor()` and `ceil()` as edje_cc does: it reads as far as it can, takes a missing
 * number as 0, and uses integer arithmetic throughout where a whole number is wanted.
 */
export function calculate(written: string, kind: 'whole' | 'real'): Sum {
  if (PLAIN[kind].test(written)) return { value: Number(written) + 0 };
  const text = written.replace(/\s/g, '');
  let at = 0;
  let doubt: string | undefined;
  let isTooDeep = false;

  function operand(depth: number): number {
    const name = (['floor', 'ceil'] as const).find((one) => text.startsWith(`${one}(`, at));
    at += name?.length ?? 0;
    if (text[at] === '(' && depth === MAX_NESTING) isTooDeep = true;
    else if (text[at] === '(') {
      at++;
      const value = sum(depth + 1);
      if (text[at++] !== ')') doubt ??= 'cannot be read to its end';
      return name ? FUNCTIONS[name](value) : value;
    }
    NUMBER[kind].lastIndex = at;
    const digits = NUMBER[kind].exec(text)?.[0] ?? '';
    if (!/\d/.test(digits) && text[at] !== '+') doubt ??= at ? 'lacks a number' : 'is not a number';
    at += digits.length;
    return parseFloat(digits) || 0;
  }

  function product(depth: number): number {
    let value = operand(depth);
    for (let operator; (operator = text[at]) === '*' || operator === '/' || operator === '%';) {
      at++;
      const right = operand(depth);
      if (operator === '*') value *= right;
      else if (operator === '/' && right) value /= right;
      else if (operator === '%' && Math.trunc(right)) value = Math.trunc(value) % Math.trunc(right);
      else doubt ??= 'divides by zero';
      if (kind === 'whole') value = Math.trunc(value);
    }
    return value;
  }

  function sum(depth: number): number {
    let value = product(depth);
    while (text[at] === '+' || text[at] === '-') value += (text[at++] === '+' ? 1 : -1) * product(depth);
    return value;
  }

  const value = sum(0) + 0;
  if (isTooDeep) return { value: 0, doubt: 'has too many brackets inside one another', isTooDeep };
  if (!Number.isFinite(value)) return { value: 0, doubt: 'is too large' };
  const rest = text.slice(at);
  if (rest && !/^\.0*$/.test(rest))
    doubt ??= /^\.\d+$/.test(rest) ? 'is not a whole number' : 'cannot be read to its end';
  return { value, doubt };
}
