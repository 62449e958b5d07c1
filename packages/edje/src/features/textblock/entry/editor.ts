import type { Pair } from '@elementary-dom/model';
import type { Timer } from '../../../clock/clock.ts';
import type { LivePart } from '../../../core/live-part.ts';
import { pageSettings } from '../../../core/page-settings.ts';
import { emit } from '../../../core/signals.ts';
import { cancelTimer, startTimer } from '../../../core/timers.ts';
import { callSafely } from '../../../util/report.ts';
import { blockOf, type Block } from '../block/block.ts';
import { escapeMarkup, plainTextOf, sliceMarkup, spliceMarkup } from '../markup/markup.ts';
import { stepBoundary } from '../typesetting/breaks.ts';
import { DEFAULT_HINTS, type InputHints } from './input-hints.ts';

/** Returns what to insert in place of `text`, or `undefined` to refuse it. */
export type InsertFilter = (text: string, type: 'text' | 'format' | 'markup') => string | undefined;
export type MarkupFilter = (markup: string) => string | undefined;

export type Control = HTMLInputElement | HTMLTextAreaElement;

/** A field is the browser's side of an entry, while its group is on the page. */
export interface Field {
  /** Brings the text and the selection into the browser. */
  write(): void;
  /** Takes the selection from the browser, which reports its changes late. */
  read?(): void;
  /** Inserts as typing would, so that it can be undone. Returns false where the browser will not. */
  type?(markup: string): boolean;
  setPanel?(isShown: boolean): void;
  endComposition?(): void;
}

const editors = new WeakMap<LivePart, Editor>();

/**
 * An editor holds the text, cursor and selection of a part with an `entry_mode`. Positions count UTF-16 units of its
 * plain text.
 */
export class Editor {
  readonly part: LivePart;
  readonly block: Block;
  /** The caret is the moving end of the selection, and the anchor stays. They are equal when nothing is selected. */
  caret = 0;
  anchor = 0;
  /** These are the two cursors that only the application moves. */
  readonly spare = { user: 0, extra: 0 };
  /** This is where `selectExtend` selects from. */
  mark = 0;
  /** This is the text that an input method is still working on. */
  composition?: [start: number, end: number];
  selectAllowed: boolean;
  /** Where this is set, the part is sized for this many lines in place of its text. */
  rows?: number;
  hints: Readonly<InputHints> = DEFAULT_HINTS;
  readonly insertFilters = new Set<InsertFilter>();
  readonly markupFilters = new Set<MarkupFilter>();
  control?: Control;
  field?: Field;
  #concealTimer: Timer | undefined;

  constructor(part: LivePart) {
    this.part = part;
    this.block = blockOf(part);
    this.selectAllowed = part.model.entry.selectMode === 'default';
  }

  get text(): string {
    return this.block.content.text;
  }

  get range(): [start: number, end: number] {
    return [Math.min(this.anchor, this.caret), Math.max(this.anchor, this.caret)];
  }

  slice(start: number, end: number): string {
    return sliceMarkup(this.block.markup, start, end, this.block.readTag);
  }

  plainTextOf(markup: string): string {
    return plainTextOf(markup, this.block.readTag);
  }

  signal(...emissions: string[]): void {
    for (const emission of emissions) emit(this.part.instance, emission, this.part.model.name);
  }

  /** Moves both ends of the selection, and sends the signals for what that changes. */
  select(anchor: number, caret: number, isManual = false): void {
    const within = (position: number): number => Math.max(0, Math.min(position, this.text.length));
    [anchor, caret] = [within(anchor), within(caret)];
    const [had, has] = [this.anchor !== this.caret, anchor !== caret];
    if (has && !had) this.signal('selection,start');
    if (has && (anchor !== this.anchor || caret !== this.caret)) this.signal('selection,changed');
    if (had && !has) this.signal('selection,cleared');
    if (caret !== this.caret || has) this.conceal();
    if (caret !== this.caret) this.signal('cursor,changed', ...(isManual ? ['cursor,changed,manual'] : []));
    this.anchor = anchor;
    this.caret = caret;
  }

  /** Puts every cursor back at the start, after the whole text has been set. */
  restart(): void {
    this.conceal();
    if (this.anchor !== this.caret) this.signal('selection,cleared');
    this.anchor = this.caret = this.mark = this.spare.user = this.spare.extra = 0;
    this.signal('entry,changed');
    this.field?.write();
  }

  /** Gives the markup to insert for `text` after every filter, or `undefined` where one refuses it. */
  filter(text: string, type: Parameters<InsertFilter>[1]): string | undefined {
    let result: string | undefined = text;
    const pass = (filter: (text: string) => string | undefined): void => {
      const given = result;
      // A filter that throws has not accepted the text.
      result = undefined;
      if (given !== undefined) callSafely(() => (result = filter(given) ?? undefined));
    };
    for (const filter of this.insertFilters) pass((given) => filter(given, type));
    if (type === 'text') pass(escapeMarkup);
    if (type === 'format') pass((format) => `<${format}/>`);
    this.markupFilters.forEach(pass);
    return result;
  }

  /** Puts markup in place of a range. Every cursor keeps to the text that it stood by. */
  replace(start: number, end: number, markup: string, isByUser: boolean): void {
    const { part, spare } = this;
    const inserted = this.plainTextOf(markup);
    const after = start + inserted.length;
    this.conceal();
    const follow = (position: number): number => (position < start ? position : Math.max(position - end, 0) + after);
    part.text = spliceMarkup(this.block.markup, start, end, markup, this.block.readTag);
    part.instance.invalidate();
    part.instance.notify('text-change', { part: part.model.name });
    this.signal('entry,changed', ...(isByUser ? ['entry,changed,user'] : []));
    [spare.user, spare.extra, this.mark] = [follow(spare.user), follow(spare.extra), follow(this.mark)];
    this.select(follow(this.anchor), follow(this.caret));
    // A password that is pasted or filled in comes all at once, and is never shown.
    if (isByUser && inserted && stepBoundary(inserted, 0, 1) === inserted.length) this.#reveal([start, after]);
  }

  /** Hides the character of a password that was typed last, if it shows. */
  conceal(): void {
    const { block, part } = this;
    if (!block.revealed) return;
    if (this.#concealTimer) cancelTimer(part.instance, this.#concealTimer);
    block.revealed = this.#concealTimer = undefined;
    part.instance.invalidate();
  }

  #reveal(range: Pair): void {
    const { instance, model } = this.part;
    const seconds = pageSettings.passwordShowLast;
    if (model.entry.mode !== 'password' || seconds === 0) return;
    this.#concealTimer = startTimer(instance, seconds, () => this.conceal());
    if (this.#concealTimer) this.block.revealed = range;
  }
}

export function editorOf(part: LivePart): Editor | undefined {
  if (part.model.entry.mode !== 'none' && !editors.has(part)) editors.set(part, new Editor(part));
  return editors.get(part);
}
