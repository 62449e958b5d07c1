import { MAX_NAME_LENGTH, toCell } from '../../amx.ts';
import type { Position, Reporter } from '../diagnostics/reporter.ts';

export interface Token extends Position {
  /** A `mark` is punctuation or a keyword. */
  kind: 'name' | 'mark' | 'integer' | 'float' | 'string' | 'end';
  text: string;
  /** A number's cell, or a string's cells with its closing zero. */
  cells: number[];
  startsLine: boolean;
  /** A name with a colon right after it is a tag or a label. */
  hasColon: boolean;
}

/** What `#pragma` lines can change about reading. */
export interface Dialect {
  escape: string;
  packsStrings: boolean;
}

const KEYWORDS = new Set(
  `_ assert break case char const continue default defined do else enum exit for forward goto if native new operator
  public return sizeof sleep static stock switch tagof while`.split(/\s+/),
);

const ESCAPES: Record<string, number> = {
  a: 7,
  b: 8,
  e: 27,
  f: 12,
  n: 10,
  r: 13,
  t: 9,
  v: 11,
  "'": 39,
  '"': 34,
  '%': 37,
};
const NO_CELLS: number[] = [];

const WORD = /[A-Za-z_@][\w@]*/y;
const NUMBER = /(\d[\d_]*\.\d[\d_]*(?:e-?\d+)?)|\d[\w@]*/y;
const MARK = />>>=?|<<=?|>>=?|\.\.\.?|\|\||&&|\+\+|--|[-+*/%&^|=!<>]=|./suy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Four characters to a cell, the first in its highest byte. */
function pack(bytes: number[]): number[] {
  const cells = new Array<number>((bytes.length >> 2) + 1).fill(0);
  bytes.forEach((byte, index) => (cells[index >> 2]! |= byte << (24 - 8 * (index & 3))));
  return cells;
}

/** Splits lines into tokens, once comments and macros are gone. */
export class Lexer {
  readonly dialect: Dialect = { escape: '\\', packsStrings: false };
  readonly #reporter: Reporter;
  #text = '';
  #index = 0;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  tokenize(text: string, { line, column, file }: Position): Token[] {
    const tokens: Token[] = [];
    this.#text = text;
    for (this.#index = 0; this.#index < text.length;) {
      if (text.charCodeAt(this.#index) <= 32) {
        this.#index++;
        continue;
      }
      const startsLine = tokens.length === 0;
      const at = column + this.#index;
      const token: Token = {
        kind: 'mark',
        text: '',
        cells: NO_CELLS,
        startsLine,
        hasColon: false,
        line,
        column: at,
        file,
      };
      if (!this.#word(token) && !this.#number(token) && !this.#quoted(token)) token.text = this.#take(MARK)![0];
      tokens.push(token);
    }
    return tokens;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.#text, this.#index);
    if (match) this.#index += match[0].length;
    return match;
  }

  #skip(text: string): boolean {
    const isThere = this.#text.startsWith(text, this.#index);
    if (isThere) this.#index += text.length;
    return isThere;
  }

  #word(token: Token): boolean {
    const word = this.#take(WORD)?.[0];
    if (!word) return false;
    token.text = word.slice(0, MAX_NAME_LENGTH);
    if (token.text !== word) this.#reporter.warn(token, `Only the first ${MAX_NAME_LENGTH} characters of a name count`);
    if (!KEYWORDS.has(word)) token.kind = 'name';
    token.hasColon = this.#text[this.#index] === ':' && (token.kind === 'name' || word === '_');
    return true;
  }

  #number(token: Token): boolean {
    const match = this.#take(NUMBER);
    if (!match) return false;
    token.text = match[0];
    token.kind = match[1] ? 'float' : 'integer';
    const digits = token.text.replaceAll('_', '');
    if (match[1]) {
      token.cells = [toCell(Number(digits))];
      if (Math.fround(Number(digits)) === Infinity)
        this.#reporter.warn(token, `${token.text} is too large for a Float; it is taken as infinite`);
    } else if (/^(\d+|0x[\da-fA-F]+|0b[01]+)$/.test(digits)) {
      const value = BigInt(digits);
      token.cells = [Number(BigInt.asIntN(32, value))];
      if (value >= 2n ** 32n)
        this.#reporter.warn(token, `${token.text} does not fit in 32 bits; it is taken as ${token.cells[0]}`);
    } else {
      // embryo_cc reads a prefix with no digits as 0.
      this.#reporter[/^0[xb]$/.test(digits) ? 'warn' : 'error'](token, `"${token.text}" is not a number`);
      token.cells = [0];
    }
    return true;
  }

  /** A character, or a string: `!` before it packs it, and the escape character before it turns escapes off. */
  #quoted(token: Token): boolean {
    const { escape, packsStrings } = this.dialect;
    const start = this.#index;
    if (this.#skip("'")) {
      token.kind = 'integer';
      token.cells = this.#index < this.#text.length ? this.#character(token, false) : [0];
      if (!this.#skip("'") || token.cells.length > 1) this.#reporter.error(token, "Expected one character in ' '");
    } else {
      let isPacked = this.#skip('!');
      const isRaw = this.#skip(escape);
      isPacked ||= this.#skip('!');
      if (!this.#skip('"')) {
        this.#index = start;
        return false;
      }
      const bytes = this.#stringBody(token, isRaw);
      token.kind = 'string';
      token.cells = isPacked === packsStrings ? [...bytes, 0] : pack(bytes);
    }
    token.text = this.#text.slice(start, this.#index);
    return true;
  }

  #stringBody(token: Token, isRaw: boolean): number[] {
    const bytes: number[] = [];
    while (this.#index < this.#text.length) {
      // Strings that touch are joined.
      if (this.#take(/"\s*"/y)) continue;
      if (this.#skip('"')) return bytes;
      bytes.push(...this.#character(token, isRaw));
    }
    this.#reporter.error(token, 'This string has no closing quote');
    return bytes;
  }

  /** The bytes of the next character. */
  #character(token: Token, isRaw: boolean): number[] {
    const { escape } = this.dialect;
    if (!isRaw && this.#skip(escape)) {
      const decimal = this.#take(/(\d+);?/y);
      if (decimal) return [Number(decimal[1]) | 0];
      const letter = this.#text[this.#index++] ?? '';
      const byte = letter === escape ? escape.charCodeAt(0) : ESCAPES[letter];
      if (byte === undefined) this.#reporter.error(token, `"${escape}${letter}" is not an escape sequence`);
      return [byte ?? 0];
    }
    const code = this.#text.codePointAt(this.#index)!;
    this.#index += code > 0xffff ? 2 : 1;
    return code < 0x80 ? [code] : [...new TextEncoder().encode(String.fromCodePoint(code))];
  }
}
