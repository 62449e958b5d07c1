import { instanceOf, isLaidOutByCss, observeSize, unobserveSize } from '@elementary-dom/edje/toolkit';
import type { Skin } from '../theme/skin.ts';
import { create } from '../support/dom.ts';
import { lengthIn, swallowSized } from '../theme/measures.ts';
import type { Entry } from './entries.ts';
import type { ItemReader } from './item-class.ts';

const PAD = 'elm.swallow.pad';
/** The largest share of a row's width that its depth may take. */
const MOST_INDENT = 0.6;

/** Slot names must differ among the rows of a list. */
let slotCount = 0;

export interface RowState {
  index: number;
  count: number;
  isSelected: boolean | undefined;
  isActive: boolean;
  isDisabled: boolean;
  /** As in EFL, a grid's items are not told that they are odd, first or last. */
  isInGrid: boolean;
  /** A row of a tree has this. */
  tree?: { siblings: number; isBranch: boolean };
}

/** One row of a list, or cell of a grid, on the screen. It is given another entry when its own scrolls away. */
export class Row {
  readonly element = create('div', 'row');
  readonly skin: Skin;
  entry?: Entry;
  index = 0;
  /** The height that its group needs, until something may have changed that. */
  #height?: number;
  #width = 0;
  #version = 0;
  #pad?: HTMLElement;
  readonly #host: HTMLElement;
  readonly #onResize: () => void;
  /** The browser sizes such a row. Any other is sized by the engine's solver. */
  readonly #isCss: boolean;
  readonly #contents = new Map<string, { slot: HTMLSlotElement; content?: HTMLElement }>();

  /** `onResize` hears that the group may need another height. */
  constructor(host: HTMLElement, skin: Skin, onResize: () => void) {
    this.#host = host;
    this.skin = skin;
    this.#onResize = onResize;
    this.#isCss = isLaidOutByCss(skin.edje);
    this.element.classList.toggle('fitted', this.#isCss);
    skin.edje.mount(this.element, { fit: this.#isCss });
    if (this.#isCss) observeSize(this.element, this.#followBrowser);
    else {
      skin.edje.on('recalc', () => {
        const old = this.#height;
        this.#height = undefined;
        if (this.entry && old !== undefined && old !== this.height) onResize();
      });
    }
  }

  /** The height that it needs. Text that wraps makes that depend on its width. */
  get height(): number {
    return (this.#height ??= this.#isCss
      ? parseFloat(getComputedStyle(this.element).height) || 0
      : this.skin.edje.minSize({ width: this.#width, height: 0 }).height);
  }

  /** Sets its size. With a `least` height it is one that is measured, and the browser may let it grow by itself. */
  resize(width: number, height: number, least?: number): void {
    const { skin } = this;
    if (skin.changed('room', `${width} ${least} ${skin.edje.scale}`)) this.#height = undefined;
    this.#width = width;
    if (!this.#isCss) skin.edje.resize(width, height);
    const style =
      this.#isCss && least ? { height: '', minHeight: `${least}px` } : { height: `${height}px`, minHeight: '' };
    if (skin.changed('heights', style.height + least)) Object.assign(this.element.style, style);
  }

  /** Writes a changed row to the page now, so that all rows can then be measured in one layout. */
  paint(): void {
    if (this.#isCss && this.#height === undefined) instanceOf(this.skin.edje).view?.paint();
  }

  draw(entry: Entry, reader: ItemReader, state: RowState): void {
    const isOther = entry !== this.entry;
    const draw = (): void => {
      if (isOther || entry.version !== this.#version) this.#fill(entry, reader);
      if (!state.isInGrid) this.#showPlaceInList(state);
      this.#showState(state);
      this.#showPlaceInTree(entry, state);
      this.#describe(entry, state);
    };
    if (isOther) this.skin.edje.instantly(draw);
    else draw();
  }

  /** Gives the page its contents back. */
  empty(): void {
    for (const held of this.#contents.values()) {
      held.content?.remove();
      held.content = undefined;
    }
    this.entry = undefined;
  }

  destroy(): void {
    if (this.#isCss) unobserveSize(this.element, this.#followBrowser);
    this.empty();
    this.skin.destroy();
    this.element.remove();
  }

  /** A late font or a row's content may change its height. Redrawing inside the observer's call would be a loop error. */
  readonly #followBrowser = ({ height }: DOMRectReadOnly): void => {
    if (this.#height === undefined || !height || Math.abs(height - this.#height) < 0.1) return;
    this.#height = undefined;
    requestAnimationFrame(this.#onResize);
  };

  #names(key: string): string[] {
    return this.skin.edje.data(key)?.match(/\S+/g) ?? [];
  }

  #fill(entry: Entry, reader: ItemReader): void {
    const { skin, element } = this;
    const { data } = entry;
    this.entry = entry;
    this.#version = entry.version;
    this.#height = undefined;
    const texts = this.#names('texts').map((part) => {
      const text = reader.text(data, part);
      skin.text(part, text, true);
      skin.state(text, `elm,state,${part},visible`, `elm,state,${part},hidden`);
      return text;
    });
    element.ariaLabel = texts.filter(Boolean).join(', ') || null;
    for (const part of this.#names('contents')) this.#hold(part, reader.content(data, part));
    for (const name of this.#names('states')) {
      skin.state(reader.state(data, name), `elm,state,${name},active`, `elm,state,${name},passive`);
    }
  }

  /** Contents are the list's children, so that the page's styles reach them. */
  #hold(part: string, content: HTMLElement | undefined): void {
    const held = this.#contents.get(part) ?? {
      slot: Object.assign(create('slot'), { name: `content-${slotCount++}` }),
    };
    this.#contents.set(part, held);
    if (held.content !== content) {
      held.content?.remove();
      held.content = content;
      if (content) this.#host.append(Object.assign(content, { slot: held.slot.name }));
    }
    this.skin.swallow(part, content && held.slot);
    this.skin.state(content, `elm,state,${part},visible`, `elm,state,${part},hidden`);
  }

  #showPlaceInList({ index, count }: RowState): void {
    const { skin } = this;
    skin.state(index % 2, 'elm,state,odd', 'elm,state,even');
    const place = count === 1 ? 'single' : index === 0 ? 'first' : index === count - 1 ? 'last' : 'middle';
    if (skin.changed('place', place)) skin.edje.emit(`elm,state,list,${place}`, 'elm');
  }

  #showState({ isSelected, isActive, isDisabled }: RowState): void {
    const { skin, element } = this;
    const showSelection = (): void => skin.state(isSelected, 'elm,state,selected', 'elm,state,unselected');
    // EFL's rows set the same parts for both states, so the one that must show goes last.
    if (!isSelected) showSelection();
    skin.state(isDisabled, 'elm,state,disabled', 'elm,state,enabled');
    if (isSelected) showSelection();
    skin.state(isActive, 'elm,state,focused', 'elm,state,unfocused');
    element.classList.toggle('active', isActive);
  }

  #showPlaceInTree({ depth, isExpanded }: Entry, { tree }: RowState): void {
    const { skin } = this;
    if (!tree) return;
    if (tree.isBranch) skin.state(isExpanded, 'elm,state,expanded', 'elm,state,contracted');
    skin.state(!tree.isBranch, 'elm,state,leaf,on', 'elm,state,leaf,off');
    if (skin.changed('depth', depth || undefined)) skin.edje.emit(`elm,state,expanded_depth,${depth}`, 'elm');
    if (!skin.part(PAD, 'SWALLOW')) return;
    // However deep it lies, a row keeps room for its text.
    const width = Math.min(depth * lengthIn(skin, 'treesize', 0), this.#width * MOST_INDENT);
    swallowSized(skin, PAD, (this.#pad ??= create('div')), { width, height: 1 });
  }

  #describe(entry: Entry, { index, count, isSelected, isDisabled, tree }: RowState): void {
    const attributes = {
      id: `row-${index}`,
      role: tree ? 'treeitem' : 'option',
      'aria-posinset': entry.position + 1,
      'aria-setsize': tree?.siblings ?? count,
      'aria-level': tree && entry.depth + 1,
      'aria-expanded': tree?.isBranch ? entry.isExpanded : undefined,
      'aria-busy': entry.request && true,
      'aria-selected': isSelected,
      'aria-disabled': isDisabled || undefined,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (!this.skin.changed(`attribute ${name}`, value)) continue;
      if (value === undefined) this.element.removeAttribute(name);
      else this.element.setAttribute(name, `${value}`);
    }
  }
}
