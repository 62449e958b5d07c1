import { MAX_MACRO_DEPTH, MAX_TOKENS_PER_MACRO_USE } from '@elementary-dom/model';
import type { Report } from '../diagnostics/report.ts';
import type { Macro } from './macro.ts';
import { copyToken, spell, type Gap, type Token } from '../source/token.ts';

/** The macros whose value depends on where they are used. */
const PLACE_MACROS = ['__LINE__', '__FILE__'];

/** Tokens that are being read: a file's, an argument's, or the result of `macro`. */
interface Run {
  tokens: readonly Token[];
  next: number;
  macro: Macro | undefined;
}

const isWordLike = ({ kind }: Token): boolean => kind === 'name' || kind === 'unexpandable' || kind === 'number';

/** Expands macros by C's rules, and keeps the gaps between tokens as edje_cc's preprocessor does. */
export class Expander {
  readonly macros = new Map<string, Macro>();
  readonly #report: Report;
  readonly #active = new Set<Macro>();
  #depth = 0;
  #tokensInUse = 0;
  /** The start of a macro's use that a directive has interrupted, and how many of its brackets are open. */
  #waiting: Token[] = [];
  #openBrackets = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  isDefined(name: string): boolean {
    return this.macros.has(name) || PLACE_MACROS.includes(name);
  }

  /** Expands the text between two directives. A use of a macro whose arguments go on after it waits for the rest. */
  feed(tokens: readonly Token[], emit: (token: Token) => void): void {
    let useStart = 0;
    tokens.forEach(({ text }, at) => {
      if (text === ')' && this.#openBrackets > 0) this.#openBrackets--;
      else if (text === '(' && this.#openBrackets > 0) this.#openBrackets++;
      else if (text === '(' && this.macros.get(tokens[at - 1]?.text ?? '')?.parameterCount !== undefined) {
        [useStart, this.#openBrackets] = [at - 1, 1];
      }
    });
    const ready = this.#openBrackets > 0 ? useStart : tokens.length;
    if (ready > 0) this.expand(this.#waiting.splice(0).concat(tokens.slice(0, ready)), emit);
    for (const token of tokens.slice(ready)) this.#waiting.push(token);
  }

  /** Expands what still waits at the end of a file. */
  flush(emit: (token: Token) => void): void {
    this.#openBrackets = 0;
    this.expand(this.#waiting.splice(0), emit);
  }

  expandAll(tokens: readonly Token[]): Token[] {
    const result: Token[] = [];
    this.expand(tokens, (token) => result.push(token));
    return result;
  }

  expand(tokens: readonly Token[], emit: (token: Token) => void): void {
    const runs: Run[] = [{ tokens, next: 0, macro: undefined }];
    // The gap before a macro's name goes to whatever comes out first.
    let pendingGap = '' as Gap;
    for (let token; (token = this.#take(runs));) {
      if (pendingGap === '\n' || (pendingGap && !token.gap)) token = copyToken(token, pendingGap);
      pendingGap = '';
      const macro = token.kind === 'name' ? this.macros.get(token.text) : undefined;
      if (!macro) emit(PLACE_MACROS.includes(token.text) ? this.#place(token) : token);
      else if (this.#active.has(macro)) emit({ ...token, kind: 'unexpandable' });
      else if (macro.parameterCount !== undefined && this.#peek(runs)?.text !== '(') emit(token);
      else {
        if (this.#depth === 0) this.#tokensInUse = 0;
        const args = macro.parameterCount === undefined ? [] : this.#takeArguments(runs, token, macro);
        this.#report.limit(token, ++this.#depth, MAX_MACRO_DEPTH, 'macros inside one another');
        runs.push({ tokens: args ? this.#substitute(token, macro, args) : [], next: 0, macro });
        this.#active.add(macro);
        pendingGap = token.gap;
      }
    }
  }

  #peek(runs: Run[]): Token | undefined {
    for (;;) {
      const run = runs[runs.length - 1]!;
      if (run.next < run.tokens.length || !run.macro) return run.tokens[run.next];
      this.#active.delete(run.macro);
      this.#depth--;
      runs.pop();
    }
  }

  #take(runs: Run[]): Token | undefined {
    const token = this.#peek(runs);
    if (token) runs[runs.length - 1]!.next++;
    return token;
  }

  #takeArguments(runs: Run[], use: Token, { parameterCount = 0, variadic }: Macro): Token[][] | undefined {
    const args: Token[][] = [[]];
    this.#take(runs);
    for (let depth = 0; ;) {
      const token = this.#take(runs) ?? this.#report.halt(use, `The "(" after the macro ${use.text} is never closed`);
      if (token.text === ')' && depth-- === 0) break;
      if (token.text === '(') depth++;
      if (token.text === ',' && depth === 0 && !(variadic && args.length === parameterCount)) args.push([]);
      else args[args.length - 1]!.push(token);
      this.#spend(use, 1);
    }
    if (parameterCount === 0 && args.length === 1 && args[0]!.length === 0) return [];
    if (variadic && args.length === parameterCount - 1) args.push([]);
    if (args.length === parameterCount) return args;
    const wanted = `${parameterCount} argument${parameterCount === 1 ? '' : 's'}`;
    this.#report.error(use, `The macro ${use.text} takes ${wanted}, not ${args.length}`);
    return undefined;
  }

  #substitute(use: Token, { body }: Macro, args: Token[][]): Token[] {
    const result: Token[] = [];
    const expanded: Token[][] = [];
    let gap: Gap = '';
    let canJoin = false;
    for (let i = 0; i < body.length; i++) {
      const { token, parameter, quoted, pasted } = body[i]!;
      if (i > 0 && !pasted) gap ||= token.gap;
      canJoin &&= pasted;
      let tokens: Token[];
      if (parameter < 0) tokens = [copyToken(token, gap, use)];
      else if (quoted) tokens = [this.#quote(token, use, args[parameter]!)];
      else if (pasted || body[i + 1]?.pasted) tokens = args[parameter]!;
      else tokens = expanded[parameter] ??= this.expandAll(args[parameter]!);
      this.#spend(use, tokens.length + 1);

      for (let j = 0; j < tokens.length; j++) {
        const next = tokens[j]!;
        const wanted = j === 0 ? gap : next.gap && ' ';
        if (j === 0 && canJoin && isWordLike(next) && isWordLike(result.at(-1)!))
          result.push(this.#join(result.pop()!, next));
        else result.push(next.gap === wanted ? next : copyToken(next, wanted));
      }
      if (tokens.length > 0) [gap, canJoin] = ['', true];
    }
    return result;
  }

  #join(left: Token, right: Token): Token {
    this.#spend(left, left.text.length + right.text.length);
    return { ...left, kind: left.kind === 'number' ? 'number' : 'name', text: left.text + right.text };
  }

  #quote(mark: Token, use: Token, argument: Token[]): Token {
    for (const { text } of argument) this.#spend(use, text.length);
    return { ...mark, kind: 'string', text: `"${spell(argument).replace(/["\\]/g, '\\$&')}"`, expandedAt: use };
  }

  #place(token: Token): Token {
    let outermost = token;
    while (outermost.expandedAt) outermost = outermost.expandedAt;
    const { file, line } = this.#report.locate(outermost);
    if (token.text === '__LINE__') return { ...token, kind: 'number', text: String(line) };
    return { ...token, kind: 'string', text: JSON.stringify(file) };
  }

  #spend(use: Token, tokens: number): void {
    this.#report.limit(use, (this.#tokensInUse += tokens), MAX_TOKENS_PER_MACRO_USE, 'tokens from one use of a macro');
    this.#report.spend(use, tokens);
  }
}
