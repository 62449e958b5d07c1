import { EdjeObject, type EdjeFile, type EdjePart } from '@elementary-dom/edje/toolkit';
import type { Markup } from '../support/markup.ts';
import { warnOnce } from '../support/warn.ts';

/** A group, and the file that holds it. */
export interface GroupAddress {
  readonly file: EdjeFile;
  readonly group: string;
}

export const isSameGroup = (one: GroupAddress | undefined, other: GroupAddress | undefined): boolean =>
  one?.file === other?.file && one?.group === other?.group;

/** What a widget wants of a part. */
export type PartNeed = 'TEXT' | 'SWALLOW' | 'dragable';

/**
 * One opened group, and what a widget has told it. A widget states all of itself on every update, and the skin passes on
 * what has changed. A new theme means a new skin, which has been told nothing. It touches no DOM: what is to fill its
 * parts is only noted here, for the browser's element or a server to draw.
 */
export class Skin implements GroupAddress {
  readonly edje: EdjeObject;
  readonly file: EdjeFile;
  readonly group: string;
  /** The skins in its SWALLOW parts, by part. They are destroyed with it. */
  inner?: Map<string, Skin>;
  /** The markup that fills its SWALLOW parts, by part. A part that has been emptied has `undefined`. */
  placed?: Map<string, Markup | undefined>;
  /** The skins that are drawn inside elements of its markup, by the elements' ids. See `memberSkin`. */
  members?: Map<string, Skin>;
  /** The markup that lies exactly over its parts, by part. See `overlay`. */
  overlays?: Map<string, Markup>;
  /** The names of the slots that it was last given. */
  slotNames?: string[];
  readonly #told = new Map<string, unknown>();

  constructor(file: EdjeFile, group: string) {
    this.edje = new EdjeObject(file, group);
    this.file = file;
    this.group = group;
  }

  /** A skin for `found`, which is `old` where that already is one, or where `found` cannot be opened. */
  static for(found: GroupAddress | undefined, old?: Skin): Skin | undefined {
    if (isSameGroup(found, old)) return old;
    try {
      return found && new Skin(found.file, found.group);
    } catch (error) {
      warnOnce('bad-group', `The group "${found!.group}" cannot be opened. ${(error as Error).message}`);
      return old;
    }
  }

  destroy(): void {
    this.edje.destroy();
    for (const skins of [this.inner, this.members]) skins?.forEach((skin) => skin.destroy());
  }

  /** Records `value` under `key`, and says whether it is new. */
  changed(key: string, value: unknown): boolean {
    if (this.#told.get(key) === value) return false;
    this.#told.set(key, value);
    return true;
  }

  /** Has the next value under `key` passed on, whatever it is. The key of a state is its `on` signal. */
  forget(key: string): void {
    this.#told.delete(key);
  }

  /** Sends `on` or `off` from the source "elm" when `condition` changes. */
  state(condition: unknown, on: string, off: string): void {
    if (this.changed(on, !!condition)) this.edje.emit(condition ? on : off, 'elm');
  }

  /** Sends "elm,state,NAME,visible" or "elm,state,NAME,hidden". */
  shows(name: string, visible: unknown): void {
    if (this.changed(name, !!visible)) this.edje.emit(`elm,state,${name},${visible ? 'visible' : 'hidden'}`, 'elm');
  }

  /** A part, if the group has it and it is of that kind. "TEXT" takes a TEXTBLOCK too. */
  part(name: string, kind?: PartNeed): EdjePart | undefined {
    const part = this.edje.part(name);
    return (kind === 'dragable' ? part?.drag : part?.type.startsWith(kind ?? '')) ? part : undefined;
  }

  /** A part that the widget cannot do without: one warning where the group lacks it. */
  need(name: string, kind?: PartNeed): EdjePart | undefined {
    const part = this.part(name, kind);
    if (part) return part;
    const what = kind ? `${kind} part` : 'part';
    warnOnce('missing-part', `The group "${this.group}" has no ${what} "${name}", which its widget needs.`);
  }

  /** Sets a part's text, never as markup. Unless it is `optional`, text with no part to go to gives a warning. */
  text(name: string, text: string | undefined, optional?: boolean): void {
    if (!this.changed(name, text)) return;
    const part = this[text && !optional ? 'need' : 'part'](name, 'TEXT');
    if (part) part.plainText = text ?? '';
  }

  /** Shows the widget's label in a text part. With `isSlotted` it shows the widget's own children, and `text` only says what they read. */
  label(name: string, text: string, isSlotted = false): void {
    this.text(name, text);
    this.shows('text', text || isSlotted);
    const part = this.changed('slotted label', isSlotted || undefined) && this.part(name, 'TEXT');
    if (part) part.slot = isSlotted ? '' : undefined;
  }

  /** Fills a SWALLOW part with markup, or with none empties it. */
  place(name: string, markup: Markup | undefined): void {
    if (markup || this.placed?.has(name)) (this.placed ??= new Map()).set(name, markup);
  }

  /** The skin of a further group in a SWALLOW part, opened anew when `found` has changed. It takes this one's scale and direction. */
  embed(name: string, found: GroupAddress | undefined): Skin | undefined {
    const old = this.inner?.get(name);
    const skin = Skin.for(found, old) ?? old;
    if (!skin) return undefined;
    if (skin !== old) {
      old?.destroy();
      (this.inner ??= new Map()).set(name, skin);
    }
    Object.assign(skin.edje, { scale: this.edje.scale, mirrored: this.edje.mirrored });
    return skin;
  }

  /** Puts an element in a SWALLOW part, or with none empties it. A view, which has no elements, uses `place`. */
  swallow(name: string, element: HTMLElement | undefined): void {
    if (!this.changed(name, element)) return;
    if (element) this.need(name, 'SWALLOW')?.swallow(element);
    else this.part(name, 'SWALLOW')?.unswallow();
  }
}
