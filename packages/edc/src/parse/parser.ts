import { MAX_NESTING } from '@elementary-dom/model';
import type { Report } from '../diagnostics/report.ts';
import type { Token } from '../source/token.ts';
import { calculate } from './arithmetic.ts';
import { unquote, type Word } from '../source/word.ts';

/** What the parser finds, in the order written. */
export interface Listener {
  /** `name {`. To get the block's tokens unparsed, and no `close`, return a function. */
  open(name: Word): ((tokens: Token[]) => void) | undefined;
  close(): void;
  /** `name: args;` */
  statement(name: Word, args: Word[]): void;
  /** Words with no colon, as in `"label";` and `nomouse;`. */
  bare(words: Word[]): void;
}

interface RawBlock {
  tokens: Token[];
  depth: number;
  done(tokens: Token[]): void;
}

const DELIMITERS = '{};:,[]';

/** EDC's syntax. It is fed one token at a time, and knows no block or property by name. */
export class Parser {
  readonly #report: Report;
  readonly #listener: Listener;
  readonly #openBlocks: Word[] = [];
  #raw: RawBlock | undefined;
  #last: Token | undefined;
  /** The word being put together, and how many of its brackets are open. */
  #word: Word | undefined;
  #brackets = 0;
  /** The words since the last delimiter, and the property that they are the arguments of. */
  #words: Word[] = [];
  #property: Word | undefined;

  constructor(report: Report, listener: Listener) {
    this.#report = report;
    this.#listener = listener;
  }

  push(token: Token): void {
    const previous = this.#last;
    this.#last = token;
    // A macro can repeat one long string, so length counts too.
    if (token.text.length > 64) this.#report.spend(token, token.text.length >> 3);
    if (this.#raw) return this.#pushRaw(this.#raw, token);
    const isDelimiter = token.kind === 'mark' && DELIMITERS.includes(token.text);
    if (this.#word && (isDelimiter || (token.gap && this.#brackets <= 0))) this.#endWord(this.#word);
    if (token.text === ':' && previous?.text === ']') return;
    if (isDelimiter) return this.#delimit(token);

    if (this.#word) this.#word.raw += token.gap ? ` ${token.text}` : token.text;
    else this.#word = { text: '', raw: token.text, quoted: false, at: token };
    if (token.kind === 'string') this.#word.quoted = true;
    else if (token.text === '(')
      this.#report.limit(token, ++this.#brackets, MAX_NESTING, 'brackets inside one another');
    else if (token.text === ')') this.#brackets--;
  }

  finish(): void {
    if (this.#word) this.#endWord(this.#word);
    const unfinished = this.#property ?? this.#words[0];
    if (unfinished) this.#report.halt(unfinished.at, `The file ends in the middle of "${unfinished.raw}"`);
    const innermost = this.#openBlocks.at(-1);
    if (!innermost) return;
    const message = `The "${innermost.raw}" block is never closed`;
    // A forgotten last brace is a slip; any other ending means that the file was cut short.
    if (this.#raw || this.#last?.text !== '}' || this.#openBlocks.length > 2) this.#report.halt(innermost.at, message);
    this.#report.warn(innermost.at, message);
    while (this.#openBlocks.pop()) this.#listener.close();
  }

  #pushRaw(raw: RawBlock, token: Token): void {
    if (token.text === '{') raw.depth++;
    if (token.text !== '}' || raw.depth-- > 0) return void raw.tokens.push(token);
    this.#raw = undefined;
    this.#openBlocks.pop();
    raw.done(raw.tokens);
  }

  #endWord(word: Word): void {
    word.text = word.quoted ? unquote(word.raw) : word.raw;
    if (this.#brackets > 0) this.#report.error(word.at, `A "(" in ${word.raw} is never closed`);
    else if (!word.quoted && word.raw[0] === '(') {
      const { value, doubt } = calculate(word.raw, 'real');
      if (doubt) this.#report.warn(word.at, `${word.raw} ${doubt}; it is taken as ${value}`);
      // Six decimals are all that edje_cc keeps. For a huge number, `toFixed` would write an exponent.
      word.text = Number.isSafeInteger(Math.trunc(value)) ? value.toFixed(6) : String(BigInt(value));
    }
    this.#words.push(word);
    this.#word = undefined;
    this.#brackets = 0;
  }

  #delimit(token: Token): void {
    switch (token.text) {
      case ';':
        return this.#endStatement();
      case '{':
        return this.#open(token);
      case '}':
        if (this.#property) this.#missSemicolon(this.#property);
        this.#endStatement();
        if (this.#openBlocks.pop()) return this.#listener.close();
        return this.#report.error(token, 'This "}" closes no block');
      case ']':
        return;
    }
    // What is left, `:`, `,` and `[`, starts a property's arguments. In `color[0]: …` the index is the first.
    if (!this.#property || (token.text === ':' && this.#endsWithName())) {
      this.#property = this.#takeName(token);
    } else if (token.text === ',') this.#report.warn(token, 'Arguments are separated by spaces, not commas');
    else this.#report.error(token, `Unexpected "${token.text}"`);
  }

  #endsWithName(): boolean {
    return this.#words.length > 1 && /^[a-z][\w.-]*$/.test(this.#words.at(-1)!.raw);
  }

  /** The word before `delimiter` names a block or property; whatever is before that is over. */
  #takeName(delimiter: Token): Word | undefined {
    const name = !this.#property || this.#endsWithName() ? this.#words.pop() : undefined;
    if (!name) {
      this.#report.error(delimiter, `Unexpected "${delimiter.text}"`);
      this.#property = undefined;
      this.#words = [];
    } else if (this.#property) this.#missSemicolon(this.#property);
    this.#endStatement();
    return name;
  }

  #open(brace: Token): void {
    const name = this.#takeName(brace);
    this.#openBlocks.push(name ?? { text: '{', raw: '{', quoted: false, at: brace });
    this.#report.limit(brace, this.#openBlocks.length, MAX_NESTING, 'blocks inside one another');
    const done = name ? this.#listener.open(name) : () => {};
    if (done) this.#raw = { tokens: [], depth: 0, done };
  }

  #missSemicolon(property: Word): void {
    this.#report.warn((this.#words.at(-1) ?? property).at, `Missing ";" after the value of "${property.raw}"`);
  }

  #endStatement(): void {
    if (this.#property) this.#listener.statement(this.#property, this.#words);
    else if (this.#words.length > 0) this.#listener.bare(this.#words);
    else return;
    this.#property = undefined;
    this.#words = [];
  }
}
