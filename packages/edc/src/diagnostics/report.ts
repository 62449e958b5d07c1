import { MAX_EXPANDED_TOKENS, MAX_EXTRA_TOKENS, type LoadErrorCode } from '@elementary-dom/model';
import type { Source, Token } from '../source/token.ts';
import type { Diagnostic, Location, Note } from './diagnostic.ts';

const MOST_ERRORS = 50;
const MOST_WARNINGS = 2000;
const MOST_NOTES = 10;
const LONGEST_MESSAGE = 500;
const LONGEST_QUOTED_LINE = 400;

/** A message may quote a word of any length. What it says of that word comes at its start and its end. */
function shorten(text: string): string {
  const half = LONGEST_MESSAGE / 2;
  return text.length > LONGEST_MESSAGE ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
}

/** Abandons one statement or directive. The build goes on, to find more errors. */
export class Mistake extends Error {
  readonly at: Token;
  readonly suggestion: string | undefined;
  readonly code: LoadErrorCode | undefined;

  constructor(at: Token, message: string, suggestion?: string, code?: LoadErrorCode) {
    super(message);
    this.at = at;
    this.suggestion = suggestion;
    this.code = code;
  }
}

/** Abandons the build. Its cause has been reported. */
export class Halt extends Error {}

/** Collects diagnostics, and keeps count of the work that a theme asks for. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly #counts = { error: 0, warning: 0 };
  readonly #seen = new Set<string>();
  readonly #lineStarts = new WeakMap<Source, number[]>();
  #work = 0;
  #extraWork = 0;

  get failed(): boolean {
    return this.#counts.error > 0;
  }

  error(at: Token | undefined, message: string, suggestion?: string, code?: LoadErrorCode): void {
    this.#add('error', at, message, suggestion, code);
    if (this.#counts.error === MOST_ERRORS) this.halt(undefined, `Stopped after ${MOST_ERRORS} errors`);
  }

  warn(at: Token | undefined, message: string, suggestion?: string): void {
    if (this.#counts.warning < MOST_WARNINGS) this.#add('warning', at, message, suggestion);
    else if (this.#counts.warning === MOST_WARNINGS) this.#add('warning', undefined, 'Further warnings are left out');
  }

  halt(at: Token | undefined, message: string, code?: LoadErrorCode): never {
    this.#add('error', at, message, undefined, code);
    throw new Halt();
  }

  /** Refuses a theme that has more of something than `limit`. */
  limit(at: Token | undefined, count: number, limit: number, what: string): void {
    if (count > limit) this.halt(at, `More than ${limit} ${what}`, 'RESOURCE_ALLOCATION_FAILED');
  }

  /** Macros, includes and inheritance all multiply their input, so they draw on one allowance. */
  spend(at: Token | undefined, tokens: number): void {
    const allowance = MAX_EXPANDED_TOKENS + this.#extraWork;
    this.limit(at, (this.#work += tokens), allowance, 'tokens once macros and inheritance are expanded');
  }

  /** A large theme may ask for more work than a small one, so each character of source adds a token to the allowance. */
  allowFor(source: string): void {
    this.#extraWork = Math.min(this.#extraWork + source.length, MAX_EXTRA_TOKENS);
  }

  /** Call this in a `catch`. It reports a `Mistake`, and throws anything else again. */
  recover(error: unknown): void {
    if (!(error instanceof Mistake)) throw error;
    this.spend(error.at, 1000);
    this.error(error.at, error.message, error.suggestion, error.code);
  }

  locate({ source, offset, text }: Token): Location {
    let starts = this.#lineStarts.get(source);
    if (!starts) {
      this.#lineStarts.set(source, (starts = [0]));
      for (let end = -1; (end = source.text.indexOf('\n', end + 1)) >= 0;) starts.push(end + 1);
    }
    const index = lastAtOrBelow(starts, offset);
    const lineText = source.text.slice(starts[index], (starts[index + 1] ?? Infinity) - 1);
    const before = offset - starts[index]!;
    const length = Math.max(1, Math.min(text.length, lineText.length - before));
    const place = { file: source.path, line: index + 1, column: before + 1, length };
    if (lineText.length <= LONGEST_QUOTED_LINE) return { ...place, lineText };
    const skipped = Math.max(0, before - LONGEST_QUOTED_LINE / 2);
    return { ...place, lineText: lineText.slice(skipped, skipped + LONGEST_QUOTED_LINE), lineTextOffset: skipped };
  }

  #add(
    severity: Diagnostic['severity'],
    at: Token | undefined,
    text: string,
    hint?: string,
    code?: LoadErrorCode,
  ): void {
    const message = shorten(text);
    // A macro or an inherited part would otherwise repeat its fault at each use.
    const key = `${at?.source.path}:${at?.offset}:${message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.#counts[severity]++;
    this.diagnostics.push({
      severity,
      message,
      ...(at && { location: this.locate(at) }),
      ...(hint !== undefined && { suggestion: shorten(hint) }),
      ...(code && { code }),
      notes: at ? this.#notesFor(at) : [],
    });
  }

  /** Lists the macros and includes that led to a token. Of a long list it keeps the two ends. */
  #notesFor(start: Token): Note[] {
    const steps: [string, Token][] = [];
    let at = start;
    for (; at.expandedAt; at = at.expandedAt)
      steps.push([shorten(`In the macro ${at.expandedAt.text}, used here`), at.expandedAt]);
    for (let from = at.source.includedAt; from; from = from.source.includedAt) steps.push(['Included from here', from]);
    steps.splice(MOST_NOTES / 2, steps.length - MOST_NOTES);
    return steps.map(([message, token]) => ({ message, location: this.locate(token) }));
  }
}

/** The index of the last of the ascending `values` that does not exceed `target`. */
export function lastAtOrBelow(values: readonly number[], target: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle]! <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
