import { MAX_ERRORS, MAX_NESTING, MAX_WARNINGS } from './limits.ts';

/** A place in the source. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
  /** Set only inside a file that `#include` brought in. */
  file?: string | undefined;
}

export interface EmbryoDiagnostic extends Position {
  severity: 'error' | 'warning';
  message: string;
  /** A known name that is close to the one written. */
  suggestion?: string;
}

/** An error that is reported later, when it is known whether it matters. */
export type HeldError = [at: Position, message: string, suggestion?: string];

/** Abandons the statement or declaration at hand, after its error is recorded. */
class Abandon extends Error {}

/** Abandons the whole script. */
class GiveUp extends Error {}

/** Collects diagnostics, and lets the compiler go on after an error. */
export class Reporter {
  readonly diagnostics: EmbryoDiagnostic[] = [];
  errorCount = 0;
  /** While set, errors count as warnings and this is added to their message. */
  leniencyNote = '';
  /** Names in what could not be parsed. One of them may have been declared there, so its uses give no further error. */
  readonly lostNames = new Set<string>();
  #depth = 0;
  #withheld: HeldError[] | undefined;

  get isFull(): boolean {
    return this.diagnostics.length - this.errorCount > MAX_WARNINGS;
  }

  warn(at: Position, message: string, suggestion?: string): void {
    if (this.isFull) return;
    const isLast = this.diagnostics.length - this.errorCount === MAX_WARNINGS;
    if (isLast) this.#add('warning', at, 'Too many warnings; the rest are left out');
    else this.#add('warning', at, message, suggestion);
  }

  error(at: Position, message: string, suggestion?: string): void {
    if (this.#withheld && this.#withheld.push([at, message, suggestion]) <= MAX_ERRORS) return;
    if (this.leniencyNote) return this.warn(at, message + this.leniencyNote, suggestion);
    this.#add('error', at, message, suggestion);
    if (++this.errorCount === MAX_ERRORS) this.giveUp(at, 'Too many errors; the rest of the script is not checked');
  }

  #add(severity: 'error' | 'warning', { line, column, file }: Position, message: string, suggestion?: string): void {
    this.diagnostics.push({
      severity,
      message,
      line,
      column,
      ...(file && { file }),
      ...(suggestion && { suggestion }),
    });
  }

  fail(at: Position, message: string, suggestion?: string): never {
    this.error(at, message, suggestion);
    return this.abandon();
  }

  abandon(): never {
    throw new Abandon();
  }

  giveUp(at: Position, message: string): never {
    this.leniencyNote = '';
    this.#withheld = undefined;
    this.error(at, message);
    throw new GiveUp();
  }

  /** Gives undefined if the work failed. */
  attempt<T>(work: () => T, caught: typeof Abandon = Abandon): T | undefined {
    const depth = this.#depth;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof caught)) throw error;
      this.#depth = depth;
      return undefined;
    }
  }

  /** Runs work whose errors go into `held` instead of being reported. */
  withholding<T>(held: HeldError[], work: () => T): T | undefined {
    this.#withheld = held;
    const result = this.attempt(work);
    this.#withheld = undefined;
    return result;
  }

  /** Runs the whole compiler. */
  run<T>(work: () => T): T | undefined {
    return this.attempt(() => this.attempt(work), GiveUp);
  }

  /** Runs recursive work, with a bound on its depth. */
  nested<T>(at: Position, work: () => T): T {
    if (++this.#depth > MAX_NESTING) this.giveUp(at, `The script is nested more than ${MAX_NESTING} deep`);
    const result = work();
    this.#depth--;
    return result;
  }
}
