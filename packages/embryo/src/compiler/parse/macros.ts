import type { Position, Reporter } from '../diagnostics/reporter.ts';
import { MAX_MACRO_WORK } from '../diagnostics/limits.ts';

/** `#define max(%1,%2) …`: the name, the pattern that must follow it, and the text that replaces both. */
interface Macro {
  pattern: string;
  replacement: string;
}

const STRING = String.raw`"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?`;
const NAME_OR_STRING = new RegExp(String.raw`${STRING}|\w+`, 'g');
const PIECE = new RegExp(`${STRING}|.`, 'sy');
/** What one replacement costs besides its characters. */
const REPLACEMENT_WORK = 50;

/** Embryo's macros, which work on the text of one line. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  readonly #reporter: Reporter;
  #work = 0;

  constructor(reporter: Reporter, predefined: Record<string, string>) {
    this.#reporter = reporter;
    for (const [name, replacement] of Object.entries(predefined)) this.#macros.set(name, { pattern: '', replacement });
  }

  has(name: string): boolean {
    return this.#macros.has(name);
  }

  define(definition: string, at: Position): void {
    const [, name, written = '', replacement = ''] = /^([A-Za-z_]\w*)(\S*)\s*(.*)/s.exec(definition) ?? [];
    if (!name) return this.#reporter.error(at, "A macro's name must start with a letter");
    const pattern = written.replace(/\\(\d+);?/g, (_, code) => String.fromCharCode(+code)).replace(/%\d$/, '');
    const old = this.#macros.get(name);
    if (old && (old.pattern !== pattern || old.replacement !== replacement)) {
      this.#reporter.warn(at, `The macro "${name}" is defined again`);
    }
    this.#macros.set(name, { pattern, replacement });
  }

  undefine(name: string, at: Position): void {
    if (!this.#macros.delete(name)) this.#reporter.error(at, `There is no macro "${name}"`);
  }

  expand(line: string, at: Position): string {
    NAME_OR_STRING.lastIndex = 0;
    for (let found; (found = NAME_OR_STRING.exec(line));) {
      const macro = this.#macros.get(found[0]);
      const use = macro && this.#match(macro.pattern, line, NAME_OR_STRING.lastIndex, at);
      if (!use) continue;
      const text = macro.replacement.replace(/%(\d)/g, (_, digit) => {
        const value = use.values[digit] ?? '';
        this.#spend(value.length, at);
        return value;
      });
      line = line.slice(0, found.index) + text + line.slice(use.end);
      this.#spend(line.length + REPLACEMENT_WORK, at);
      NAME_OR_STRING.lastIndex = found.index;
    }
    return line;
  }

  #spend(work: number, at: Position): void {
    if ((this.#work += work) > MAX_MACRO_WORK) this.#reporter.giveUp(at, 'Macros expand without end here');
  }

  #match(pattern: string, line: string, end: number, at: Position): { values: string[]; end: number } | undefined {
    const values: string[] = [];
    for (let index = 0; index < pattern.length; index++) {
      const start = end;
      if (pattern[index] === '%') {
        end = endOfArgument(line, end, pattern[index + 2]);
        values[+pattern[index + 1]!] = line.slice(start, end);
        index += 2;
      } else if (!/\w/.test(pattern[index]!) && pattern[index] !== pattern[index - 1]) {
        while (line.charCodeAt(end) <= 32) end++;
      }
      this.#spend(end - start + 1, at);
      // A semicolon that ends a pattern is as optional as one that ends a statement.
      if (end === line.length && index === pattern.length - 1 && pattern[index] === ';') break;
      if (end === line.length || line[end++] !== pattern[index]) return undefined;
    }
    return /\w/.test(pattern.at(-1) ?? '') && /\w/.test(line[end] ?? '') ? undefined : { values, end };
  }
}

/** Where `stop` next stands outside brackets and strings, or else the end of the line. */
function endOfArgument(line: string, index: number, stop: string | undefined): number {
  for (let depth = 0; index < line.length && (depth > 0 || line[index] !== stop); index = PIECE.lastIndex) {
    PIECE.lastIndex = index;
    const piece = PIECE.exec(line)![0];
    if ('([{'.includes(piece)) depth++;
    else if (')]}'.includes(piece) && depth > 0) depth--;
  }
  return index;
}
