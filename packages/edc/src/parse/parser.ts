import { MAX_NESTING } from '@elementary-dom/model';
import type { Report } from '../diagnostics/report.ts';
import type { Token } from '../source/token.ts';
import { calculate } from './arithmetic.ts';
import { unquote, type Word } from '../source/word.ts';

/** What the parser finds, in the order written. */
export interface Listener {
  /** `name {`. To get the block's tokens unparsed, and no `close`, return a function. */
  open(name: Word): ((tokens: Token[]) => void) | undefined;
  /** `isCutShort` says that the file ended before the block did. */
  close(isCutShort: boolean): void;
  /** Whether a block of this name may start here. As in edje_cc, its name opens it, even with no brace. */
  isBlock(name: Word): boolean;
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
/** Among a property's values, these need no quotes. Any other `#` starts a comment. */
const HEX_COLOR = /^#[\da-f]{3,8}$/i;

const startsWithHash = ({ raw }: Word): boolean => raw[0] === '#';

/** EDC's syntax. It is fed one token at a time, and knows no block or property by name. */
export class Parser {
  readonly #report: Report;
  readonly #listener: Listener;
  readonly #openBlocks: Word[] = [];
  #raw: RawBlock | undefined;
  #last: Token | undefined;
  #isInComment = false;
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
    if (this.#word && (isDelimiter || (token.gap && (this.#brackets <= 0 || startsWithHash(this.#word))))) {
      this.#endWord(this.#word);
    }
    if ((this.#isInComment &&= token.gap !== '\n')) return;
    if (token.text === ':' && previous?.text === ']') return;
    if (isDelimiter) return this.#delimit(token);

    if (this.#word) this.#word.raw += token.gap ? ` ${token.text}` : token.text;
    else this.#word = { text: '', raw: token.text, quoted: false, at: token };
    if (token.kind === 'string') this.#word.quoted = true;
    else if (token.text === '(')
      this.#report.limit(token, ++this.#brackets, MAX_NESTING, 'brackets inside one another');
    else if (token.text === ')') this.#brackets--;
  }

  /** Like edje_cc, this keeps what it has when the file ends early, unless that is inside a script. */
  finish(): void {
    if (this.#word) this.#endWord(this.#word);
    const [outermost, innermost] = [this.#openBlocks[0], this.#openBlocks.at(-1)];
    if (this.#raw) this.#report.halt(innermost?.at, `The "${innermost?.raw}" block is never closed`);
    if (outermost) {
      const unfinished = this.#property ?? this.#words[0];
      if (unfinished)
        this.#report.warn(unfinished.at, `The file ends in the middle of "${unfinished.raw}", which is ignored`);
    } else {
      if (this.#property) this.#missSemicolon(this.#property);
      this.#endStatement();
    }
    const [first, ...inner] = this.#openBlocks;
    if (!first) return;
    const others = inner.length > 0 ? `, nor is "${inner.map(({ raw }) => raw).join('" > "')}" inside it` : '';
    this.#report.warn(first.at, `The "${first.raw}" block is never closed${others}. Is the file cut short?`);
    while (this.#openBlocks.pop()) this.#listener.close(true);
  }

  #pushRaw(raw: RawBlock, token: Token): void {
    if (token.text === '{') raw.depth++;
    if (token.text !== '}' || raw.depth-- > 0) return void raw.tokens.push(token);
    this.#raw = undefined;
    this.#openBlocks.pop();
    raw.done(raw.tokens);
  }

  #endWord(word: Word): void {
    const isUnclosed = this.#brackets > 0;
    this.#word = undefined;
    this.#brackets = 0;
    if (startsWithHash(word) && !(this.#property && HEX_COLOR.test(word.raw))) {
      this.#isInComment = true;
      return this.#report.warn(word.at, 'The rest of the line is ignored after this "#". Write // for a comment');
    }
    word.text = word.quoted ? unquote(word.raw) : word.raw;
    if (isUnclosed) this.#report.error(word.at, `A "(" in ${word.raw} is never closed`);
    else if (!word.quoted && word.raw[0] === '(') {
      const { value, doubt } = calculate(word.raw, 'real');
      if (doubt) this.#report.warn(word.at, `${word.raw} ${doubt}; it is taken as ${value}`);
      // Six decimals are all that edje_cc keeps. For a huge number, `toFixed` would write an exponent.
      word.text = Number.isSafeInteger(Math.trunc(value)) ? value.toFixed(6) : String(BigInt(value));
    }
    this.#words.push(word);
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
        if (this.#openBlocks.pop()) return this.#listener.close(false);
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
    if (!this.#property && this.#words.at(-1)?.quoted !== false) {
      this.#endStatement();
      return this.#report.warn(brace, `This "{" does not follow a block's name, and is ignored`);
    }
    const name = this.#takeName(brace);
    if (name) return this.#enter(name);
    this.#openBlocks.push({ text: '{', raw: '{', quoted: false, at: brace });
    this.#raw = { tokens: [], depth: 0, done: () => {} };
  }

  #enter(name: Word): void {
    this.#report.limit(name.at, this.#openBlocks.push(name), MAX_NESTING, 'blocks inside one another');
    const done = this.#listener.open(name);
    if (done) this.#raw = { tokens: [], depth: 0, done };
  }

  #missSemicolon(property: Word): void {
    this.#report.warn((this.#words.at(-1) ?? property).at, `Missing ";" after the value of "${property.raw}"`);
  }

  #endStatement(): void {
    if (this.#property) this.#listener.statement(this.#property, this.#words);
    else if (this.#words.length > 0) this.#takeBare(this.#words);
    else return;
    this.#property = undefined;
    this.#words = [];
  }

  /** Hands over words that follow no colon, and opens each block that is named among them. */
  #takeBare(words: Word[]): void {
    let pending: Word[] = [];
    let isAmongValues = false;
    for (const word of words) {
      if (word.quoted || isAmongValues || !this.#listener.isBlock(word)) {
        isAmongValues ||= !word.quoted;
        pending.push(word);
        continue;
      }
      this.#listener.bare(pending);
      pending = [];
      this.#report.warn(word.at, `Missing "{" after "${word.raw}"`);
      this.#enter(word);
    }
    this.#listener.bare(pending);
  }
}
