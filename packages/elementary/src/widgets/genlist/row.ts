import type { Skin } from '../../theme/skin.ts';
import { create } from '../../support/dom.ts';
import type { Entry } from './entries.ts';
import type { ItemReader } from './item-class.ts';

export interface RowState {
  index: number;
  count: number;
  isSelected: boolean | undefined;
  isActive: boolean;
  isDisabled: boolean;
}

/** One row on the screen. It is given another entry when its own scrolls away. */
export class Row {
  readonly element = Object.assign(create('div', 'row'), { role: 'option' });
  readonly skin: Skin;
  entry?: Entry;
  index = 0;
  /** The height that its group needs, until something may have changed that. */
  #height?: number;
  #version = 0;
  readonly #host: HTMLElement;
  readonly #contents = new Map<string, { slot: HTMLSlotElement; content?: HTMLElement }>();

  /** `onResize` hears that the group may need another height. */
  constructor(host: HTMLElement, skin: Skin, onResize: () => void) {
    this.#host = host;
    this.skin = skin;
    skin.edje.mount(this.element);
    skin.edje.on('recalc', () => {
      const old = this.#height;
      this.#height = undefined;
      if (this.entry && old !== undefined && old !== this.height) onResize();
    });
  }

  /** Text that wraps makes it depend on the row's width. */
  get height(): number {
    const { edje } = this.skin;
    return (this.#height ??= edje.minSize({ width: edje.size.width, height: 0 }).height);
  }

  draw(entry: Entry, reader: ItemReader, state: RowState): void {
    const isOther = entry !== this.entry;
    const draw = (): void => {
      if (isOther || entry.version !== this.#version) this.#fill(entry, reader);
      this.#showState(state);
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
    this.empty();
    this.skin.destroy();
    this.element.remove();
  }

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
    const held = this.#contents.get(part) ?? { slot: create('slot') };
    this.#contents.set(part, held);
    if (held.content !== content) {
      held.content?.remove();
      held.content = content;
      if (content) held.slot.assign(this.#host.appendChild(content));
    }
    this.skin.swallow(part, content && held.slot);
    this.skin.state(content, `elm,state,${part},visible`, `elm,state,${part},hidden`);
  }

  #showState({ index, count, isSelected, isActive, isDisabled }: RowState): void {
    const { skin, element } = this;
    this.index = index;
    skin.state(index % 2, 'elm,state,odd', 'elm,state,even');
    const place = count === 1 ? 'single' : index === 0 ? 'first' : index === count - 1 ? 'last' : 'middle';
    if (skin.changed('place', place)) skin.edje.emit(`elm,state,list,${place}`, 'elm');
    const showSelection = (): void => skin.state(isSelected, 'elm,state,selected', 'elm,state,unselected');
    // EFL's rows set the same parts for both states, so the one that must show goes last.
    if (!isSelected) showSelection();
    skin.state(isDisabled, 'elm,state,disabled', 'elm,state,enabled');
    if (isSelected) showSelection();
    skin.state(isActive, 'elm,state,focused', 'elm,state,unfocused');
    element.classList.toggle('active', isActive);
    if (!skin.changed('aria', [index, count, isSelected, isDisabled].join())) return;
    element.ariaPosInSet = `${index + 1}`;
    element.ariaSetSize = `${count}`;
    element.ariaSelected = isSelected?.toString() ?? null;
    element.ariaDisabled = isDisabled ? 'true' : null;
  }
}
