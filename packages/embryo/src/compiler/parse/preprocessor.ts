import type { Position, Reporter } from '../diagnostics/reporter.ts';
import { Lexer, type Token } from './lexer.ts';
import { MAX_CELLS, MAX_INCLUDES } from '../diagnostics/limits.ts';
import { Macros } from './macros.ts';
import { type SourceLine, sourceLines } from './source-lines.ts';

/** An `#include` of one of these adds nothing. */
const BUILT_IN_FILES = /^(default|edje)(\.inc)?$/;

const BUILT_IN_MACROS: Record<string, string> = {
  PI: '3.14159265358979',
  DEFAULT_INC: '',
  EMBRYO_12: '12',
  EMBRYO_118: '118',
};

export interface PreprocessorHost {
  include: ((name: string) => string | undefined) | undefined;
  /** The value of a constant expression, given what is declared so far. */
  evaluate(tokens: Token[], at: Position): number;
}

interface Condition {
  at: Position;
  /** Whether the lines that follow are compiled. */
  holds: boolean;
  hasElse: boolean;
}

interface OpenFile {
  /** Those still to be read, last first. */
  lines: SourceLine[];
  conditions: Condition[];
}

const DEFAULT_STACK_CELLS = 4096;
/** These steer warnings and layout that have no counterpart here, or that no script can observe. */
const PRAGMAS_WITHOUT_EFFECT = ['align', 'library', 'semicolon', 'tabsize', 'unused'];

/** Gives the tokens of a script line by line, acting on `#` lines as it meets them. */
export class Preprocessor {
  readonly macros: Macros;
  stackCells = DEFAULT_STACK_CELLS;
  readonly #reporter: Reporter;
  readonly #host: PreprocessorHost;
  readonly #lexer: Lexer;
  readonly #files: OpenFile[] = [];
  #includes = 0;

  constructor(reporter: Reporter, host: PreprocessorHost) {
    this.#reporter = reporter;
    this.#host = host;
    this.#lexer = new Lexer(reporter);
    this.macros = new Macros(reporter, BUILT_IN_MACROS);
  }

  open(source: string, file?: string): void {
    this.#files.push({ lines: sourceLines(source, file, this.#reporter).reverse(), conditions: [] });
  }

  /** Gives undefined at the end of the script. */
  nextLine(): Token[] | undefined {
    for (let file; (file = this.#files.at(-1));) {
      const line = file.lines.pop();
      if (!line) {
        for (const { at } of file.conditions) this.#reporter.error(at, 'This #if has no #endif');
        this.#files.pop();
        continue;
      }
      const directive = /^(\s*)#\s*(\w*)\s*/.exec(line.text);
      if (directive) {
        const at = { ...line, column: directive[1]!.length + 1 };
        const rest = { ...line, text: line.text.slice(directive[0].length), column: directive[0].length + 1 };
        if (this.#conditional(directive[2]!, rest, at, file.conditions) || !isActive(file.conditions)) continue;
        if (directive[2] === 'emit') return this.#instruction(rest, at);
        this.#reporter.attempt(() => this.#directive(directive[2]!, rest, at, file));
      } else if (isActive(file.conditions)) {
        return this.#lexer.tokenize(this.macros.expand(line.text, line), line);
      }
    }
    return undefined;
  }

  #evaluate(rest: SourceLine): number {
    // The name after `defined` is not expanded.
    const pieces = rest.text.split(/(\bdefined[\s(]+\w+)/);
    const text = pieces.map((piece, index) => (index % 2 ? piece : this.macros.expand(piece, rest))).join('');
    return this.#reporter.attempt(() => this.#host.evaluate(this.#lexer.tokenize(text, rest), rest)) ?? 0;
  }

  #conditional(name: string, rest: SourceLine, at: Position, conditions: Condition[]): boolean {
    const last = conditions.at(-1);
    if (name === 'if') {
      conditions.push({ at, holds: isActive(conditions) && this.#evaluate(rest) !== 0, hasElse: false });
    } else if (name !== 'else' && name !== 'endif') return false;
    else if (!last) this.#reporter.error(at, `This #${name} has no #if`);
    else if (name === 'endif') conditions.pop();
    else if (last.hasElse) this.#reporter.error(at, 'This #if already has an #else');
    else Object.assign(last, { hasElse: true, holds: !last.holds && (conditions.at(-2)?.holds ?? true) });
    return true;
  }

  #directive(name: string, rest: SourceLine, at: Position, file: OpenFile): void {
    switch (name) {
      case 'define':
        return this.macros.define(rest.text, at);
      case 'undef':
        return this.macros.undefine(rest.text, rest);
      case 'include':
        return this.#include(rest.text.replace(/^[<"]|[>"]$/g, '').trim(), rest);
      case 'pragma':
        return this.#pragma(rest);
      case 'endinput':
      case 'endscript':
        file.lines.length = file.conditions.length = 0;
        return;
      // embryo_cc checks no assertion; and a diagnostic is of most use at the line where the text really is.
      case 'assert':
      case 'file':
      case 'line':
        return;
      default:
        this.#reporter.error(at, `Embryo has no directive "#${name}"`);
    }
  }

  #include(name: string, at: Position): void {
    if (BUILT_IN_FILES.test(name)) return;
    if (++this.#includes > MAX_INCLUDES) this.#reporter.giveUp(at, `More than ${MAX_INCLUDES} files are included`);
    for (const extension of ['', '.inc', '.sma']) {
      const source = this.#host.include?.(name + extension);
      if (source !== undefined) return this.open(source, name + extension);
    }
    this.#reporter.error(at, `Cannot find the included file "${name}"`);
  }

  #pragma(line: SourceLine): void {
    const name = /^\w*/.exec(line.text)![0];
    const rest = { ...line, text: line.text.slice(name.length), column: line.column + name.length };
    if (name === 'ctrlchar') this.#lexer.dialect.escape = String.fromCharCode(this.#evaluate(rest));
    else if (name === 'pack') this.#lexer.dialect.packsStrings = this.#evaluate(rest) !== 0;
    else if (name === 'dynamic') {
      const cells = this.#evaluate(rest);
      if (cells < 1 || cells > MAX_CELLS) this.#reporter.fail(rest, `The stack must have 1 to ${MAX_CELLS} cells`);
      this.stackCells = cells;
    } else if (name === 'rational') {
      if (rest.text.trim() !== 'Float') this.#reporter.error(rest, 'Numbers with a point already have the tag Float');
    } else if (!PRAGMAS_WITHOUT_EFFECT.includes(name)) this.#reporter.warn(line, `"#pragma ${name}" is ignored`);
  }

  /** `#emit const.pri 1` reaches the parser as a mark, a name and an operand. */
  #instruction(rest: SourceLine, at: Position): Token[] {
    const mnemonic = /^[\w.]*/.exec(rest.text)![0];
    const operands = this.#lexer.tokenize(rest.text.slice(mnemonic.length), rest);
    const blank = { cells: [], hasColon: false, startsLine: false };
    return [
      { ...at, ...blank, kind: 'mark', text: '#emit', startsLine: true },
      { ...rest, ...blank, kind: 'name', text: mnemonic.toLowerCase() },
      ...operands.map((token) => ({ ...token, startsLine: false })),
    ];
  }
}

const isActive = (conditions: Condition[]): boolean => conditions.at(-1)?.holds ?? true;
