import { closest } from '@elementary-dom/model/suggest';
import { Mistake, type Report } from '../diagnostics/report.ts';
import type { ThemeDraft } from '../draft/theme.ts';
import type { Listener } from '../parse/parser.ts';
import type { Word } from '../source/word.ts';
import type { Token } from '../source/token.ts';
import { Input } from './arguments.ts';
import { FILE } from './file.ts';
import { topOf, type Section } from './lookup.ts';
import type { Block, Child, Property } from './table.ts';

/** A block that is open, and the thing that it fills in. */
interface Frame {
  block: Block<unknown>;
  target: unknown;
  section: Section;
  title: string;
  /** The last child of each kind, which a dotted name such as `description.color` goes on with. */
  latest: Map<Child<unknown>, Frame>;
  /** Whether a dotted name opened it. No brace closes such a block, so its parent does. */
  isImplied?: boolean;
}

const skip = (): void => {};
const firstOf = (name: string): string => name.split('.', 1)[0]!;

/** Whether `word` is a whole statement, like `nomouse`, or a property that lacks its colon. */
function standsAlone(section: Section, word: Word, next: Word): boolean {
  const row = section.rows.get(word.text);
  if (row?.kind !== 'property') return false;
  return row.usage === '' || (row.usage.startsWith('[') && section.rows.has(next.raw));
}

/** Looks each block and statement up in the language's tables, and applies it to the draft. */
export class Interpreter implements Listener {
  readonly #theme: ThemeDraft;
  readonly #report: Report;
  readonly #frames: Frame[];

  constructor(theme: ThemeDraft) {
    this.#theme = theme;
    this.#report = theme.report;
    this.#frames = [{ block: FILE, target: theme, section: topOf(FILE), title: '', latest: new Map() }];
  }

  open(name: Word): ((tokens: Token[]) => void) | undefined {
    let take: (tokens: Token[]) => void = skip;
    const depth = this.#frames.length;
    this.#attempt(name, 'block', (frame, path) => {
      const row = frame.section.rows.get(path);
      const section = frame.section.sections.get(path);
      if (row?.kind === 'child') return this.#frames.push(this.#enter(frame, row, name));
      if (row?.kind === 'verbatim') return (take = (tokens) => this.#guard(() => row.take(frame.target, tokens, name)));
      return section && this.#frames.push({ ...frame, section, title: name.raw });
    });
    return this.#frames.length > depth ? undefined : take;
  }

  close(isCutShort: boolean): void {
    const frame = this.#frames.pop()!;
    if (frame.section === topOf(frame.block)) this.#closeBlock(frame, isCutShort);
  }

  /** Closes the file itself. */
  finish(): void {
    this.#closeBlock(this.#frames[0]!, false);
  }

  isBlock({ text }: Word): boolean {
    const frames = [this.#frames.at(-1)!, ...this.#framesThatShare(text)];
    const { section } = frames.find(({ section }) => section.rows.has(text) || section.sections.has(text)) ?? {};
    return !!section && (section.rows.get(text)?.kind ?? 'child') === 'child';
  }

  statement(name: Word, words: Word[]): void {
    this.#attempt(name, 'property', (frame, path) => {
      const { rows } = frame.section;
      const row = rows.get(path) ?? rows.get(path.replace(/[^.]*$/, '*'));
      if (row?.kind !== 'property') return false;
      this.#apply(frame, row, new Input(this.#theme, name, words));
      return true;
    });
  }

  bare(words: Word[]): void {
    const { block, target, section } = this.#frames.at(-1)!;
    const isTop = section === topOf(block);
    for (const [at, word] of words.entries()) {
      if (word.quoted && isTop && block.named) this.#guard(() => block.named!(target, word));
      else if (word.quoted) this.#report.warn(word.at, `${word.raw} belongs to no property, and is ignored`);
      else if (isTop && block.numbered && /^[\d.]/.test(word.text)) {
        this.#guard(() => block.numbered!(target, new Input(this.#theme, word, [word])));
      } else if (words[at + 1] && !standsAlone(section, word, words[at + 1]!)) {
        if (section.rows.has(word.text)) this.#report.warn(word.at, `Missing ":" after "${word.raw}"`);
        return this.statement(word, words.slice(at + 1));
      } else this.statement(word, []);
    }
  }

  #apply({ block, target }: Frame, row: Property<unknown>, input: Input): void {
    input.usage = row.usage;
    if (row.types) block.restrict?.(target, row.types, input.name);
    row.apply(target, input);
    const extra = input.peek();
    if (extra) this.#report.warn(extra.at, `Too many values for "${input.name.raw}"; the rest are ignored`);
  }

  #enter(parent: Frame, row: Child<unknown>, name: Word, isImplied = false): Frame {
    const previous = parent.latest.get(row);
    if (previous?.isImplied) this.#closeBlock(previous, false);
    parent.latest.delete(row);
    const [block, target] = [row.block(), row.open(parent.target, name)];
    const frame: Frame = { block, target, section: topOf(block), title: name.raw, latest: new Map(), isImplied };
    parent.latest.set(row, frame);
    return frame;
  }

  #closeBlock({ block, target, latest }: Frame, isCutShort: boolean): void {
    for (const inner of latest.values()) if (inner.isImplied) this.#closeBlock(inner, isCutShort);
    this.#guard(() => block.close?.(target, isCutShort));
  }

  /** The open blocks that take `path` from anywhere inside them, the innermost first. */
  #framesThatShare(path: string): Frame[] {
    const first = firstOf(path);
    return this.#frames
      .filter(({ block, section }) => section === topOf(block) && block.anywhere?.includes(first))
      .reverse();
  }

  /** Offers `name` to each place where it could belong, the innermost first, until `use` takes it. */
  #attempt(name: Word, kind: string, use: (frame: Frame, path: string) => unknown): void {
    try {
      const innermost = this.#frames.at(-1)!;
      if (this.#offer(innermost, name, name.text, use)) return;
      // What may stand anywhere may also follow a section's name: `image.image` is `image { image: …; }`.
      const first = firstOf(name.text);
      const tails = innermost.section.sections.has(first) ? [name.text.slice(first.length + 1)] : [];
      for (const path of [name.text, ...tails]) {
        if (this.#framesThatShare(path).some((frame) => this.#offer(frame, name, path, use))) return;
      }
      throw this.#unknown(innermost, name, kind);
    } catch (error) {
      this.#report.recover(error);
    }
  }

  #offer(frame: Frame, name: Word, path: string, use: (frame: Frame, path: string) => unknown): boolean {
    if (use(frame, path)) return true;
    for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
      if (end > 100) continue;
      const row = frame.section.rows.get(path.slice(0, end));
      if (row?.kind === 'left-out') {
        this.#theme.leaveOut(row.feature, name);
        return true;
      }
      if (row?.kind === 'child' && end < path.length && path.length < 200) {
        const latest = frame.latest.get(row);
        const inner = latest && (latest.isImplied || !row.startsAnew) ? latest : this.#enter(frame, row, name, true);
        return this.#offer(inner, name, path.slice(end + 1), use);
      }
    }
    return false;
  }

  #unknown({ section, title }: Frame, { text, raw, at }: Word, kind: string): Mistake {
    const row = section.rows.get(text);
    if (row?.kind === 'property') return new Mistake(at, `"${raw}" is not a block. Write ${raw}: ${row.usage};`);
    if (row || section.sections.has(text)) return new Mistake(at, `"${raw}" is a block. Write ${raw} { … }`);
    const isProperty = (name: string): boolean => section.rows.get(name)?.kind === 'property';
    const shared = this.#frames.flatMap(({ block }) => block.anywhere ?? []);
    const names = [...section.rows.keys(), ...section.sections.keys()];
    const known = [...names.filter((name) => isProperty(name) === (kind === 'property')), ...shared];
    const longer = names.find((name) => name.endsWith(`.${text}`));
    const place = title ? `in "${title}"` : 'at the top of a file';
    return new Mistake(at, `Unknown ${kind} "${raw}" ${place}`, longer ?? closest(text, known));
  }

  #guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#report.recover(error);
    }
  }
}
