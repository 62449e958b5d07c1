import { MAX_INCLUDE_DEPTH, MAX_INCLUDES } from '@elementary-dom/model';
import { closest } from '@elementary-dom/model/suggest';
import { Halt, Mistake, type Report } from '../diagnostics/report.ts';
import { decodeText } from '../files/decode.ts';
import type { Finder, Found } from '../files/finder.ts';
import { folderOf } from '../files/paths.ts';
import { holds } from './condition.ts';
import { Expander } from './expander.ts';
import { lex, type Segment } from './lexer.ts';
import { defineMacro } from './macro.ts';
import { spell, type Source, type Token } from '../source/token.ts';

const OPENERS = ['if', 'ifdef', 'ifndef'];
const BRANCHES = [...OPENERS, 'elif', 'else', 'endif'];
const INCLUDES = ['include', 'include_next', 'import'];
const DIRECTIVES = [...BRANCHES, ...INCLUDES, 'define', 'undef', 'error', 'warning', 'pragma', 'line'];

/** An `#if` whose `#endif` has not come yet. */
interface Conditional {
  at: Token;
  /** `done` once a branch has been taken, or when the whole of it is being skipped. */
  state: 'taking' | 'waiting' | 'done';
  hadElse: boolean;
}

function nameAfter(directive: Token, [name]: readonly Token[]): string {
  if (name?.kind !== 'name') throw new Mistake(name ?? directive, `#${directive.text} needs a macro's name`);
  return name.text;
}

/** The C preprocessor. It hands each token of the result to `emit`, so the whole is never held at once. */
export class Preprocessor {
  /** The text of each file that was read, by path, the top file first. */
  readonly texts = new Map<string, string>();
  /** Whether nothing but spaces and comments has been read. */
  isBlank = true;
  /** Called as each file is begun. */
  onFile: (() => void) | undefined;
  readonly #report: Report;
  readonly #finder: Finder;
  readonly #folders: readonly string[];
  readonly #emit: (token: Token) => void;
  readonly #expander: Expander;
  readonly #onlyOnce = new Set<string>();
  #includes = 0;

  constructor(report: Report, finder: Finder, includeFolders: readonly string[], emit: (token: Token) => void) {
    this.#report = report;
    this.#finder = finder;
    this.#folders = includeFolders;
    this.#emit = emit;
    this.#expander = new Expander(report);
  }

  /** As `#define name value`; the name may have parameters. */
  define(name: string, value: string): void {
    const source = { path: '<definitions>', text: `#define ${name} ${value.replaceAll('\n', ' ')}` };
    const [, directive, ...rest] = lex(source, this.#report)[0]!.tokens;
    try {
      this.#obey(directive!, rest);
    } catch (error) {
      this.#report.recover(error);
    }
  }

  async run(top: Found): Promise<void> {
    await this.#read(top, undefined, 0);
  }

  /** Gives the conditionals that the file leaves open. As in edje_cc, the file that included it may close them. */
  async #read({ path, bytes }: Found, includedAt: Token | undefined, depth: number): Promise<Conditional[]> {
    if (this.#onlyOnce.has(path)) return [];
    if (!this.texts.has(path)) {
      this.texts.set(path, decodeText(bytes));
      this.#report.allowFor(this.texts.get(path)!);
    }
    this.onFile?.();
    const source: Source = { path, text: this.texts.get(path)!, includedAt };
    this.#report.spend(includedAt, source.text.length >> 5);
    const segments = lex(source, this.#report);
    this.isBlank &&= segments.length === 0;
    this.#prefetch(segments, folderOf(path));

    const open: Conditional[] = [];
    for (const { isDirective, tokens } of segments) {
      const taking = (open.at(-1)?.state ?? 'taking') === 'taking';
      if (!isDirective) {
        if (taking) this.#expander.feed(tokens, this.#emit);
        continue;
      }
      const [, directive, ...rest] = tokens;
      try {
        if (directive && BRANCHES.includes(directive.text)) this.#branch(open, taking, directive, rest);
        else if (taking && directive && INCLUDES.includes(directive.text)) {
          for (const left of await this.#include(directive, rest, depth + 1)) open.push(left);
        } else if (taking && directive) this.#obey(directive, rest);
      } catch (error) {
        this.#report.recover(error);
      }
    }
    this.#expander.flush(this.#emit);
    for (const { at } of open)
      this.#report.warn(at, `This #${at.text} has no #endif, so it lasts to the end of its file`);
    return open.map((conditional) => ({ ...conditional, state: 'taking' }));
  }

  /** Asks at once for every include that is sure to be needed. */
  #prefetch(segments: readonly Segment[], folder: string): void {
    const hasGuard = segments[0]?.tokens[1]?.text === 'ifndef' && segments[1]?.tokens[1]?.text === 'define';
    let depth = hasGuard ? -1 : 0;
    for (const { isDirective, tokens } of segments) {
      const [, directive, name] = tokens;
      if (!isDirective || !directive) continue;
      if (OPENERS.includes(directive.text)) depth++;
      else if (directive.text === 'endif') depth--;
      else if (directive.text === 'include' && depth <= 0 && name?.kind === 'string') {
        this.#finder.prefetch(name.text.slice(1, -1), folder);
      }
    }
  }

  #branch(open: Conditional[], taking: boolean, directive: Token, rest: Token[]): void {
    const kind = directive.text;
    if (OPENERS.includes(kind)) open.push({ at: directive, state: taking ? 'waiting' : 'done', hadElse: false });
    const current = open.at(-1);
    if (!current) throw new Mistake(directive, `This #${kind} has no #if`);
    if (kind === 'endif') return void open.pop();
    if (current.hadElse) throw new Mistake(directive, `This #${kind} comes after an #else`);
    current.hadElse = kind === 'else';
    if (current.state !== 'waiting') current.state = 'done';
    else if (kind === 'else' || this.#test(directive, rest)) current.state = 'taking';
  }

  #test(directive: Token, rest: Token[]): boolean {
    const asksForMacro = directive.text.endsWith('def') && rest.length > 0;
    if (asksForMacro) return this.#expander.isDefined(nameAfter(directive, rest)) === (directive.text === 'ifdef');
    const result = holds(directive, rest, this.#expander);
    if (result !== undefined) return result;
    // In edje_cc an empty #if holds, unless an earlier condition has left a 0 behind in its memory.
    const isTaken = directive.text !== 'ifdef';
    this.#report.warn(directive, `This #${directive.text} has nothing to test; it is taken as ${isTaken}`);
    return isTaken;
  }

  #obey(directive: Token, rest: Token[]): void {
    switch (directive.text) {
      case 'define':
        return void this.#expander.macros.set(nameAfter(directive, rest), defineMacro(rest));
      case 'undef':
        return void this.#expander.macros.delete(nameAfter(directive, rest));
      case 'error':
        return this.#report.error(directive, `#error ${spell(rest)}`);
      case 'warning':
        return this.#report.warn(directive, `#warning ${spell(rest)}`);
      case 'pragma':
        if (rest[0]?.text === 'once') return void this.#onlyOnce.add(directive.source.path);
        return this.#report.warn(directive, `#pragma ${spell(rest)} has no effect`);
    }
    // Line markers only rename places, and diagnostics are more use at the real ones.
    if (directive.text === 'line' || directive.kind === 'number') return;
    const meant =
      DIRECTIVES.find((name) => name.length > 4 && directive.text.startsWith(name)) ??
      closest(directive.text, DIRECTIVES);
    this.#report.warn(directive, `Unknown directive #${directive.text}; the line is ignored`, meant);
  }

  async #include(directive: Token, rest: Token[], depth: number): Promise<Conditional[]> {
    const at = rest[0] ?? directive;
    const written = spell(at.kind === 'name' ? this.#expander.expandAll(rest) : rest);
    const name = /^"([^"]+)"|^<([^>]+)>/.exec(written)?.slice(1).join('');
    if (!name) throw new Mistake(at, '#include needs a file name in quotes');
    this.#report.limit(at, depth, MAX_INCLUDE_DEPTH, 'files included inside one another');
    this.#report.limit(at, ++this.#includes, MAX_INCLUDES, 'includes');
    const here = folderOf(directive.source.path);
    const skipsOwnFolder = directive.text === 'include_next' && depth > 1;
    const folders = skipsOwnFolder ? this.#folders.slice(this.#folders.indexOf(here) + 1) : [here, ...this.#folders];
    const found = await this.#finder.require('include file', name, folders, at).catch((error: unknown) => {
      // Whatever it defined would be reported as missing too.
      if (error instanceof Mistake) this.#report.recover(error);
      throw error instanceof Mistake ? new Halt() : error;
    });
    if (directive.text === 'import' && this.texts.has(found.path)) return [];
    return this.#read(found, at, depth);
  }
}
