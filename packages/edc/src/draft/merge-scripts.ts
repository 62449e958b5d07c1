import type { Token } from '../source/token.ts';

const NESTING: Record<string, number> = { '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 };
const STORAGE = ['public', 'new', 'static', 'const', 'stock'];

const nesting = ({ kind, text }: Token): number => (kind === 'mark' && NESTING[text]) || 0;
const mark = (like: Token, text: string): Token => ({ ...like, kind: 'mark', text, gap: '' });

/** Cuts `tokens` after each one outside all brackets that `ends` accepts. */
function split(tokens: readonly Token[], ends: (token: Token, piece: Token[]) => boolean): Token[][] {
  const pieces: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const piece = pieces.at(-1)!;
    piece.push(token);
    if ((depth += nesting(token)) === 0 && ends(token, piece)) pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 0 && piece[0]!.text !== ';');
}

/** Where the name is in `Float:name(…)` or `public name[2]`. */
const placeOfName = (tokens: readonly Token[]): number =>
  tokens.findIndex(({ kind, text }, at) => kind === 'name' && !STORAGE.includes(text) && tokens[at + 1]?.text !== ':');

const isFunction = (tokens: readonly Token[]): boolean => tokens[placeOfName(tokens) + 1]?.text === '(';
const isVariables = (tokens: readonly Token[]): boolean => STORAGE.includes(tokens[0]!.text) && !isFunction(tokens);

/** `public a, b;` becomes `public a;` and `public b;`, so that either can be replaced. */
function eachVariable(tokens: Token[]): Token[][] {
  const start = tokens.findIndex(({ text }) => !STORAGE.includes(text));
  return split(tokens.slice(start), ({ text }) => text === ',' || text === ';').map((piece) => {
    const declared = /^[,;]$/.test(piece.at(-1)!.text) ? piece.slice(0, -1) : piece;
    const spaced = declared.map((token, at): Token => (at === 0 ? { ...token, gap: ' ' } : token));
    return [...tokens.slice(0, start), ...spaced, mark(piece.at(-1)!, ';')];
  });
}

function declarationsOf(script: readonly Token[]): Token[][] {
  const whole = split(script, ({ text }, piece) => text === ';' || (text === '}' && !isVariables(piece)));
  return whole.flatMap((tokens) => (isVariables(tokens) ? eachVariable(tokens) : [tokens]));
}

/** One `message` function that runs the body of each in turn. */
function chain(handlers: Token[][]): Token[] {
  const bodyOf = (tokens: Token[]): number => tokens.findIndex(({ text }) => text === '{');
  const last = handlers.at(-1);
  if (!last) return [];
  const bodies = handlers.flatMap((tokens) => tokens.slice(bodyOf(tokens)));
  return [...last.slice(0, bodyOf(last) + 1), ...bodies, last.at(-1)!];
}

/** For `inherit_script`: all the scripts as one, in which a later variable or function replaces an earlier namesake. */
export function mergeScripts(scripts: readonly Token[][]): Token[] {
  const values = new Map<unknown, Token[]>();
  const functions = new Map<unknown, Token[]>();
  const handlers: Token[][] = [];
  for (const tokens of scripts.flatMap(declarationsOf)) {
    const name = tokens[placeOfName(tokens)]?.text;
    if (!isFunction(tokens) || tokens.at(-1)!.text !== '}') values.set(isVariables(tokens) ? name : tokens[0], tokens);
    else if (name === 'message') handlers.push(tokens);
    else functions.set(name, tokens);
  }
  const declarations = [...values.values(), ...functions.values(), chain(handlers)];
  return declarations.flatMap((tokens) => tokens.map((token, at): Token => (at ? token : { ...token, gap: '\n' })));
}
