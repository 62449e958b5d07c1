import { css } from '@lit/reactive-element';
import { isShown } from '../base/refocus.ts';
import { Skin, type GroupAddress } from '../theme/skin.ts';
import { assign, create, reveal } from '../support/dom.ts';
import type { Item } from './item.ts';
import { itemForKey, TypeAhead } from './keys.ts';
import { lengthIn, swallowSized } from '../theme/measures.ts';

/** Pixels that are kept free at the viewport's edge, for the theme's frame. */
const MARGIN = 14;
const SCROLL_BAR = 12;
/** Milliseconds that a group may take to hide. */
const LONGEST_HIDE = 1000;

export const hoverStyles = css`
  [popover] {
    inset: 0;
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: clip;
    color: inherit;
    background: none;
  }
  .list {
    display: grid;
    grid-auto-rows: max-content;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    outline: 0;
  }
  .list.across {
    grid: auto / auto-flow max-content;
    overflow: auto hidden;
  }
  .list ::slotted(*) {
    outline-offset: -2px;
  }
`;

export interface HoverContent {
  group: GroupAddress | undefined;
  items: Item[];
  isRow: boolean;
  /** A menu starts where its target does, and stays inside the viewport. Other lists leave that to their group. */
  isMenu?: boolean;
  /** The skin whose scale and direction it takes. */
  like: Skin;
}

/** A list of items beside a target, in the browser's top layer, framed by an `elm/hover/base` group. */
export class Hover {
  readonly element = Object.assign(create('div'), { popover: 'auto' });
  readonly #slot = create('slot');
  readonly list = Object.assign(create('div', 'list', this.#slot), { tabIndex: -1 });
  /** False from the moment that it starts to close. */
  isOpen = false;

  readonly #target: HTMLElement;
  readonly #onChange: () => void;
  readonly #struts = [create('div'), create('div')] as const;
  readonly #typeAhead = new TypeAhead();
  #content?: HoverContent;
  #skin?: Skin;
  #side = '';
  #listening?: AbortController;
  #hideTimer?: ReturnType<typeof setTimeout>;
  /** The item that gets the focus as soon as it can take it. */
  #wanted?: () => Item | undefined;

  /** `onChange` hears that it has opened or closed, and must then have `draw` called. */
  constructor(target: HTMLElement, onChange: () => void) {
    this.#target = target;
    this.#onChange = onChange;
    const { element, list } = this;
    element.addEventListener('beforetoggle', (event) => event.newState === 'closed' && this.#dispose());
    element.addEventListener('keydown', (event) => this.#handleKey(event));
    element.addEventListener('mousedown', (event) => event.composedPath().includes(list) || event.preventDefault());
    element.addEventListener('click', (event) => {
      if (event.composedPath().includes(list)) return;
      event.stopPropagation();
      this.close();
    });
  }

  /** Whether it is on the screen, also while it closes. */
  get isShown(): boolean {
    return !!this.#listening;
  }

  /** The item that the focus is on its way to, while the list is still coming in. */
  get awaitedItem(): Item | undefined {
    return this.isOpen ? this.#wanted?.() : undefined;
  }

  open(focus: () => Item | undefined): void {
    if (this.isOpen || !this.element.isConnected) return;
    this.hide();
    this.element.showPopover();
    this.isOpen = true;
    this.element.inert = false;
    this.#wanted = focus;
    const { signal } = (this.#listening = new AbortController());
    for (const type of ['scroll', 'resize']) addEventListener(type, () => this.#place(), { capture: true, signal });
    this.#onChange();
  }

  /** Closes it with the group's motion. */
  close(): void {
    if (!this.isOpen) return;
    const edje = this.#skin?.edje;
    this.#leave();
    if (edje?.data('dismiss') !== 'on') return this.hide();
    for (const emission of ['elm,action,hide', `elm,action,slot,${this.#side},hide`]) edje.emit(emission, 'elm');
    this.#hideTimer = setTimeout(() => this.hide(), LONGEST_HIDE);
  }

  /** Closes it at once. */
  hide(): void {
    if (this.element.matches(':popover-open')) this.element.hidePopover();
    // A popover that is taken off the page closes with no event.
    this.#dispose();
  }

  draw(content: HoverContent): void {
    if (!this.isOpen) return;
    this.#content = content;
    const old = this.#skin;
    const skin = Skin.for(content.group, old);
    if (!skin) return this.hide();
    this.#skin = skin;
    if (skin !== old) {
      const focused = content.items.find((item) => item.matches(':focus'));
      this.#wanted ??= () => focused;
      old?.destroy();
      this.#takeSkin(skin);
    }
    Object.assign(skin.edje, { scale: content.like.edje.scale, mirrored: content.like.edje.mirrored });
    this.list.classList.toggle('across', content.isRow);
    assign(this.#slot, content.items);
    this.#place();
  }

  #takeSkin({ edje }: Skin): void {
    this.#side = '';
    edje.onSignal('elm,action,dismiss', '*', () => this.close());
    edje.onSignal('elm,action,hide,finished', '*', () => this.isOpen || this.hide());
    edje.on('recalc', () => {
      const item = this.awaitedItem;
      item?.focus({ preventScroll: true });
      // A group may keep the list hidden for the first frames of its motion.
      if (item && !(item.matches(':focus') && isShown(item))) return;
      if (item) reveal(item, this.list);
      this.#wanted = undefined;
    });
    edje.mount(this.element);
  }

  /** As in EFL, the list goes to the side with more room. Positions count from the start, as the group mirrors. */
  #place(): void {
    const skin = this.#skin;
    if (!skin || !this.isOpen) return;
    const { items, isRow, isMenu } = this.#content!;
    const { offsetWidth: viewWidth, offsetHeight: viewHeight } = this.element;
    const zoom = this.element.getBoundingClientRect().width / viewWidth || 1;
    const rect = this.#target.getBoundingClientRect();
    const [left, y, width, height] = [rect.x / zoom, rect.y / zoom, rect.width / zoom, rect.height / zoom];
    const x = skin.edje.mirrored ? viewWidth - left - width : left;
    const [before, after] = isRow ? [x, viewWidth - x - width] : [y, viewHeight - y - height];

    const [along, across] = isRow ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const needed = items.reduce((sum, item) => sum + item.naturalSize[along], 0);
    const room = Math.min(Math.max(before, after) - MARGIN, lengthIn(skin, 'max_size', 0) || Infinity);
    const breadth = items.reduce((most, item) => Math.max(most, item.naturalSize[across]), 0);
    const size = { width: 0, height: 0, [along]: Math.min(needed, room) };
    size[across] = Math.min(breadth + (needed > room ? SCROLL_BAR : 0), (isRow ? viewHeight : viewWidth) - 2 * MARGIN);

    const isNew = !this.#side;
    this.#side ||= (isRow ? ['left', 'right'] : ['top', 'bottom'])[+(after >= before)]!;
    const start = isMenu ? Math.min(x, viewWidth - size.width - MARGIN) : x;
    swallowSized(skin, 'elm.swallow.offset', this.#struts[0], { width: start, height: y });
    swallowSized(skin, 'elm.swallow.size', this.#struts[1], { width: isMenu ? size.width : width, height });
    swallowSized(skin, `elm.swallow.slot.${this.#side}`, this.list, size);
    const overflows = !isRow && start + size.width + MARGIN > viewWidth && x + width >= size.width;
    skin.state(overflows, 'elm,state,align,right', 'elm,state,align,default');
    if (isNew)
      for (const each of ['elm,action,show', `elm,action,slot,${this.#side},show`]) skin.edje.emit(each, 'elm');
  }

  #handleKey(event: KeyboardEvent): void {
    if (!this.isOpen || event.defaultPrevented) return;
    const { items: all, isRow, like } = this.#content!;
    const items = all.filter((item) => item.isChoosable);
    const current = event.composedPath().find((at) => all.includes(at as Item)) as Item;
    const next =
      itemForKey(event, items, current, { isColumn: !isRow, isMirrored: like.edje.mirrored, wraps: true }) ??
      items[this.#typeAhead.find(event, items.length, items.indexOf(current), (index) => items[index]!.label)];
    next?.focus();
    if (event.key === 'Escape' || event.key === 'Tab') this.close();
    if (next || /^(Escape|Arrow)/.test(event.key)) event.preventDefault();
  }

  #leave(): void {
    this.isOpen = false;
    if (this.element.matches(':focus-within')) this.#target.focus({ preventScroll: true });
    this.element.inert = true;
    this.#onChange();
  }

  #dispose(): void {
    if (!this.#listening) return;
    if (this.isOpen) this.#leave();
    clearTimeout(this.#hideTimer);
    this.#listening.abort();
    this.#skin?.destroy();
    this.#listening = this.#skin = this.#wanted = this.#content = undefined;
    this.#onChange();
  }
}
