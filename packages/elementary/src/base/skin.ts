import { EdjeObject, type EdjeFile, type EdjePart } from '@elementary-dom/edje';
import { warnOnce } from './warn.ts';

/**
 * One opened group, and what a widget has told it. A widget states all of itself on every update, and the skin passes on
 * what has changed. A new theme means a new skin, which has been told nothing.
 */
export class Skin {
  readonly edje: EdjeObject;
  readonly file: EdjeFile;
  readonly group: string;
  readonly #told = new Map<string, unknown>();

  constructor(file: EdjeFile, group: string) {
    this.edje = new EdjeObject(file, group);
    this.file = file;
    this.group = group;
  }

  /** Records `value` under `key`, and says whether it is new. */
  changed(key: string, value: unknown): boolean {
    if (this.#told.get(key) === value) return false;
    this.#told.set(key, value);
    return true;
  }

  /** Sends `on` or `off` from the source "elm" when `condition` changes. */
  state(condition: unknown, on: string, off: string): void {
    if (this.changed(on, !!condition)) this.edje.emit(condition ? on : off, 'elm');
  }

  /** Sends "elm,state,NAME,visible" or "elm,state,NAME,hidden". */
  shows(name: string, visible: unknown): void {
    if (this.changed(name, !!visible)) this.edje.emit(`elm,state,${name},${visible ? 'visible' : 'hidden'}`, 'elm');
  }

  /** A part that the widget cannot do without: one warning where the group lacks it. */
  need(name: string): EdjePart | undefined {
    const part = this.edje.part(name);
    if (!part) warnOnce('missing-part', `The group "${this.group}" has no part "${name}", which its widget needs.`);
    return part;
  }

  /** Sets a part's text, never as markup. Unless it is `optional`, text with no part to go to gives a warning. */
  text(name: string, text: string | undefined, optional?: boolean): void {
    if (!this.changed(name, text)) return;
    const part = text && !optional ? this.need(name) : this.edje.part(name);
    if (part) part.plainText = text ?? '';
  }

  /** Puts an element in a SWALLOW part, or with none empties it. */
  swallow(name: string, element: HTMLElement | undefined): void {
    if (!this.changed(name, element)) return;
    if (element) this.need(name)?.swallow(element);
    else this.edje.part(name)?.unswallow();
  }
}
