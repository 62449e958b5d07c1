import { Mistake } from '../diagnostics/report.ts';
import { copyToken, type Token } from '../source/token.ts';

/** One element of a macro's body: a token, or the place of an argument. */
export interface Piece {
  token: Token;
  /** Which argument stands here, or -1. */
  parameter: number;
  /** After `#`: the argument becomes a string. */
  quoted: boolean;
  /** After `##`: joined to what comes before. */
  pasted: boolean;
}

export interface Macro {
  /** Undefined for a macro that is used without brackets. */
  parameterCount: number | undefined;
  /** Whether the last parameter takes all remaining arguments. */
  variadic: boolean;
  body: Piece[];
}

function readParameters(tokens: readonly Token[]): { names: string[]; variadic: boolean; end: number } {
  const end = tokens.findIndex((token) => token.text === ')');
  if (end < 0) throw new Mistake(tokens[1]!, 'This list of parameters is never closed');
  const list = tokens.slice(2, end).map((token) => (token.gap ? ' ' : '') + token.text);
  const written = list.join('').trim();
  const variadic = written.endsWith('...');
  const names = written ? (variadic ? written.slice(0, -3) : written).split(',').map((name) => name.trim()) : [];
  if (variadic) names[names.length - 1] ||= '__VA_ARGS__';
  // edje_cc's preprocessor allows a comma after the last one.
  if (names.length > 1 && names.at(-1) === '') names.pop();
  if (!names.every((name) => /^[\w$]+$/.test(name))) {
    throw new Mistake(tokens[1]!, "A macro's parameters are names with commas between them");
  }
  return { names, variadic, end: end + 1 };
}

/** edje_cc finds a parameter even inside a number, as in `0.n`. */
function splitNumber(token: Token, parameters: ReadonlyMap<string, number>): Token[] {
  const texts = token.kind === 'number' ? token.text.split(/(\.)/) : [];
  if (!texts.some((text) => parameters.has(text))) return [token];
  return texts.map((text, i) => ({ ...copyToken(token, i ? '' : token.gap), text }));
}

/** Reads what follows `#define`, from the macro's name on. */
export function defineMacro(tokens: readonly Token[]): Macro {
  const takesArguments = tokens[1]?.text === '(' && !tokens[1].gap;
  const { names, variadic, end } = takesArguments ? readParameters(tokens) : { names: [], variadic: false, end: 1 };
  const parameters = new Map(names.map((name, i) => [name, i]));
  const rest = tokens.slice(end).flatMap((token) => splitNumber(token, parameters));
  const body: Piece[] = [];
  for (let i = 0, pasted = false; i < rest.length; i++) {
    const token = rest[i]!;
    if (token.text === '##') {
      pasted = true;
      continue;
    }
    const quoted = token.text === '#' && parameters.has(rest[i + 1]?.text ?? '');
    body.push({ token, parameter: parameters.get(rest[quoted ? ++i : i]!.text) ?? -1, quoted, pasted });
    pasted = false;
  }
  return { parameterCount: takesArguments ? names.length : undefined, variadic, body };
}
