import type { Position, Reporter } from '../diagnostics/reporter.ts';
import type { Token } from './lexer.ts';

/** The parser's view of the tokens. It reads a line only when it must, so that `#if` sees what came before it. */
export class TokenStream {
  readonly reporter: Reporter;
  /** In a `case`, a colon after a name ends the values and makes no tag. */
  allowsTags = true;
  readonly #nextLine: () => Token[] | undefined;
  #line: Token[] = [];
  #index = 0;
  /** Every name read so far. */
  readonly #names: string[] = [];
  #afterLast: Position;

  constructor(reporter: Reporter, nextLine: () => Token[] | undefined, start: Position) {
    this.reporter = reporter;
    this.#nextLine = nextLine;
    this.#afterLast = start;
  }

  peek(): Token {
    while (this.#index === this.#line.length) {
      const last = this.#line.at(-1);
      if (last) this.#afterLast = { line: last.line, column: last.column + last.text.length, file: last.file };
      this.#line = this.#nextLine() ?? [
        { ...this.#afterLast, kind: 'end', text: '', cells: [], startsLine: true, hasColon: false },
      ];
      this.#index = 0;
    }
    return this.#line[this.#index]!;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind === 'name') this.#names.push(token.text);
    if (token.kind !== 'end') this.#index++;
    return token;
  }

  get atEnd(): boolean {
    return this.peek().kind === 'end';
  }

  get atLineEnd(): boolean {
    return this.#index === this.#line.length || this.peek().startsLine;
  }

  is(mark: string): boolean {
    const token = this.peek();
    return token.kind === 'mark' && token.text === mark;
  }

  accept(mark: string): boolean {
    const isThere = this.is(mark);
    if (isThere) this.#index++;
    return isThere;
  }

  acceptOnThisLine(mark: string): boolean {
    return !this.atLineEnd && this.accept(mark);
  }

  expect(mark: string): void {
    if (!this.accept(mark)) this.unexpected(`"${mark}"`);
  }

  name(): Token {
    return this.peek().kind === 'name' ? this.next() : this.unexpected('a name');
  }

  /** Reads `Float:` and the like. `_:` gives the empty tag. */
  tag(): string | undefined {
    if (!this.allowsTags || !this.peek().hasColon) return undefined;
    const { text } = this.next();
    this.expect(':');
    return text === '_' ? '' : text;
  }

  /** A statement ends at a semicolon or with its line. */
  endStatement(): void {
    if (!this.accept(';') && !this.atLineEnd && !this.is('}')) this.unexpected('";"');
  }

  /** Items with commas between them, up to a closing mark. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (!this.is(close) && !this.accept(',')) this.unexpected(`"," or "${close}"`);
    }
    return items;
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    const found =
      token.kind === 'end' ? 'the end of the script' : token.kind === 'string' ? 'a string' : `"${token.text}"`;
    return this.reporter.fail(token, `Expected ${wanted} but found ${found}`);
  }

  /** Parses one statement or declaration. After an error it skips to where the next is likely to start. */
  recovering<T>(parse: () => T): T | undefined {
    const first = this.peek();
    const namesBefore = this.#names.length;
    const result = this.reporter.attempt(parse);
    if (result !== undefined) return result;
    this.allowsTags = true;
    for (let depth = 0; !this.atEnd;) {
      const hasMoved = this.peek() !== first;
      if (hasMoved && depth === 0 && (this.is('}') || (this.atLineEnd && !this.is('{')))) break;
      if (this.accept('{')) depth++;
      else if (this.accept('}') && --depth <= 0) break;
      else if (!this.is('{') && !this.is('}')) this.next();
    }
    for (const name of this.#names.splice(namesBefore)) this.reporter.lostNames.add(name);
    return undefined;
  }
}
