import type { Size } from '@elementary-dom/edje/toolkit';
import { create, reveal } from '../support/dom.ts';
import { focusedElement, lineage } from '../support/flat-tree.ts';
import { keepFocus } from '../support/keep-focus.ts';
import { lengthIn, swallowSized } from '../theme/measures.ts';
import { Skin, type GroupAddress } from '../theme/skin.ts';
import { Layer } from './layer.ts';
import { MARGIN, measureAround, roomAround, type Anchor, type Box, type Side } from './place.ts';

const SCROLL_BAR = 12;

/** What an `elm/hover/base` group is told: the box that it points at, and the side and size of the list. */
export interface HoverLayout {
  target: Box;
  side: Side;
  size: Size;
  alignsAtEnd?: boolean;
}

export type HoverPlacer = (anchor: Box, wanted: Size, view: Size) => HoverLayout;

/** As in EFL, the list goes to the side with more room, and the group places it there. */
export const onRoomierSide =
  (isRow: boolean): HoverPlacer =>
  (target, wanted, view) => {
    const room = roomAround(target, view);
    const [before, after] = isRow ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
    const side = room[after] >= room[before] ? after : before;
    const width = Math.min(wanted.width, isRow ? room[side] - MARGIN : view.width - 3 * MARGIN);
    const height = Math.min(wanted.height, isRow ? view.height - 3 * MARGIN : room[side] - MARGIN);
    const alignsAtEnd = !isRow && target.x + width + MARGIN > view.width && target.x + target.width >= width;
    return { target, side, size: { width, height }, alignsAtEnd };
  };

export interface HoverLook {
  group: GroupAddress | undefined;
  placer: HoverPlacer;
  scale: number;
  /** Whether the list runs across. */
  isRow?: boolean;
}

/**
 * A list beside an anchor, in the top layer, framed by an `elm/hover/base` group that covers the viewport. Its owner
 * adopts `hoverStyles`, appends `element` to its shadow root, fills `rows`, and gives `list` a role.
 */
export class Hover {
  readonly element = Object.assign(create('div', 'hover'), { popover: 'manual' });
  readonly rows = create('div', 'rows');
  /** It scrolls the rows. */
  readonly list = Object.assign(create('div', 'list', this.rows), { tabIndex: -1 });
  readonly layer: Layer;
  skin?: Skin;

  readonly #struts = [create('div'), create('div')] as const;
  #anchor?: Anchor;
  #look?: HoverLook;
  #side?: Side;

  /**
   * `onChange` hears that it has opened or closed, and must then have `draw` called. With `isBlocking`, the group takes the
   * presses around the list. Otherwise they reach the page.
   */
  constructor(onChange: () => void, isBlocking?: boolean) {
    const { element, list } = this;
    this.layer = new Layer(element, {
      place: () => this.#place(),
      dismiss: () => this.close(),
      changed: () => {
        if (!this.layer.isShown) this.#takeSkin(undefined);
        onChange();
      },
    });
    element.classList.toggle('passive', !isBlocking);
    element.addEventListener('mousedown', (event) => event.composedPath().includes(list) || event.preventDefault());
    element.addEventListener('click', (event) => {
      if (event.composedPath().includes(list)) return;
      event.stopPropagation();
      this.close();
    });
  }

  get isOpen(): boolean {
    return this.layer.isOpen;
  }

  /** The focus goes back to `opener` when it closes. */
  open(opener: Element | undefined, anchor: Anchor | undefined = opener): void {
    if (this.isOpen) return;
    this.layer.hide();
    this.#anchor = anchor;
    this.layer.show(opener, [this.rows]);
  }

  /**
   * Shows children of its owner as the rows, where they share the default slot with a label. They get their `slot` only
   * here, after a user's action, so a framework that hydrates the page finds them as it wrote them.
   */
  take(items: Element[]): void {
    if (!this.rows.firstChild) this.rows.append(Object.assign(create('slot'), { name: 'items' }));
    for (const item of items) if (item.slot !== 'items') item.slot = 'items';
  }

  /** Closes it with the group's motion. */
  close(): void {
    if (!this.isOpen) return;
    const edje = this.skin?.edje;
    for (const emission of ['elm,action,hide', `elm,action,slot,${this.#side},hide`]) edje?.emit(emission, 'elm');
    this.layer.close(edje?.data('dismiss') === 'on');
  }

  draw(look: HoverLook): void {
    if (!this.isOpen) return;
    this.#look = look;
    const skin = Skin.for(look.group, this.skin);
    if (!skin) return this.layer.hide();
    if (skin !== this.skin) this.#takeSkin(skin);
    Object.assign(skin.edje, { scale: look.scale, mirrored: this.element.matches(':dir(rtl)') });
    this.list.classList.toggle('across', !!look.isRow);
    this.#place();
    this.layer.refresh();
  }

  #takeSkin(skin: Skin | undefined): void {
    if (skin) this.#keepFocus();
    this.skin?.destroy();
    this.skin = skin;
    this.#side = undefined;
    if (!skin) return void (this.#anchor = undefined);
    skin.edje.onSignal('elm,action,dismiss', '*', () => this.close());
    skin.edje.onSignal('elm,action,hide,finished', '*', () => this.isOpen || this.layer.hide());
    skin.edje.mount(this.element);
  }

  /** A new group takes the list in, which would cost it the focus and its scroll position. */
  #keepFocus(): void {
    const focused = focusedElement();
    if (!focused || !lineage(focused).includes(this.list)) return;
    keepFocus(this.element, () => {
      // WebKit would focus an item whose slot the group has not put on the page yet.
      if (!lineage(focused).includes(this.element)) return undefined;
      reveal(focused, this.list);
      return focused;
    });
  }

  /** The size that the rows ask for, within the group's limit. It is nothing until the group has drawn the list. */
  #wantedSize(skin: Skin, view: Size): Size {
    const { rows } = this;
    const { isRow } = this.#look!;
    rows.style.cssText = `min-width:0;max-width:${isRow ? 'none' : `${view.width - 4 * MARGIN}px`}`;
    const { width, height } = getComputedStyle(rows);
    const size = { width: Math.ceil(parseFloat(width)) || 0, height: Math.ceil(parseFloat(height)) || 0 };
    rows.style.minWidth = '';
    const along = isRow ? 'width' : 'height';
    size[along] = Math.min(size[along], lengthIn(skin, 'max_size', 0) || Infinity);
    return size;
  }

  #place(): void {
    const { skin, list, rows } = this;
    if (!skin) return;
    const { placer, isRow } = this.#look!;
    const { view, box } = measureAround(this.element, this.#anchor);
    const wanted = this.#wantedSize(skin, view);
    const [along, across, full] = isRow
      ? (['width', 'height', rows.offsetWidth] as const)
      : (['height', 'width', rows.offsetHeight] as const);
    if (placer(box, wanted, view).size[along] < full - 1) wanted[across] += SCROLL_BAR;
    const { target, side, size, alignsAtEnd } = placer(box, wanted, view);
    swallowSized(skin, 'elm.swallow.offset', this.#struts[0], { width: target.x, height: target.y });
    swallowSized(skin, 'elm.swallow.size', this.#struts[1], target);
    // Moving the list to the other side's part would cost it its focus, so the first side stays.
    const isNew = !this.#side;
    this.#side ??= side;
    if (side === this.#side) swallowSized(skin, `elm.swallow.slot.${side}`, list, size);
    skin.state(alignsAtEnd, 'elm,state,align,right', 'elm,state,align,default');
    if (isNew) for (const each of ['elm,action,show', `elm,action,slot,${side},show`]) skin.edje.emit(each, 'elm');
    const focused = focusedElement();
    const hasGrown = skin.changed('list size', `${list.offsetWidth} ${list.offsetHeight}`);
    if ((hasGrown || this.layer.awaitedFocus) && list.matches(':focus-within')) reveal(focused!, list);
  }
}
