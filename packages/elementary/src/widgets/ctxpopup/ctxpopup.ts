import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { tipOf, withLayer, type Placed } from '../../behaviors/layered.ts';
import { withMembers } from '../../behaviors/members.ts';
import { withOpenable } from '../../behaviors/openable.ts';
import { tabOrder } from '../../focus/tab-order.ts';
import type { Side } from '../../popover/place.ts';
import { sideOf, type Placement } from '../../popover/placement.ts';
import { invokerOf, nameOf } from '../../popover/triggers.ts';
import { afterListeners } from '../../support/default-action.ts';
import { focusedElement } from '../../support/flat-tree.ts';
import { innerSkin } from '../../theme/inner-skin.ts';
import { lengthIn } from '../../theme/measures.ts';
import type { Skin } from '../../theme/skin.ts';
import view from './view.ts';

/** The size of the arrow in EFL's themes, in pixels. */
const ARROW_SIZE = 15;

/** For each side of the anchor, EFL's words for the direction, the arrow's part and the arrow's state. */
const WORDS = {
  top: { direction: 'up', part: 'elm.swallow.arrow_down', arrow: 'bottom' },
  bottom: { direction: 'down', part: 'elm.swallow.arrow_up', arrow: 'top' },
  left: { direction: 'left', part: 'elm.swallow.arrow_right', arrow: 'right' },
  right: { direction: 'right', part: 'elm.swallow.arrow_left', arrow: 'left' },
} as const;

/**
 * Any content in a bubble beside the button that opens it. The page stays in use. The focus goes to the content that
 * has `autofocus`, or else to the first control. Escape, a press elsewhere, and Tab past its ends close it.
 *
 * @example
 * <elm-button popovertarget="filters">Filters</elm-button>
 * <elm-ctxpopup id="filters"><elm-check>Unread only</elm-check></elm-ctxpopup>
 *
 * @tag elm-ctxpopup
 * @slot - The content.
 * @csspart body - What scrolls the content.
 * @attr {'bottom' | 'top' | 'start' | 'end'} placement - The side that it takes where there is room. The default is "bottom".
 */
export class ElmCtxpopup extends withLayer(withOpenable(withInnerControl(withMembers(Widget)))) {
  static override view = view;

  declare placement: Placement;

  #side: Side = 'bottom';

  /** @internal */
  get openerName(): string | undefined {
    return this.open ? nameOf(this.opener) : undefined;
  }

  protected override get opener(): Element | undefined {
    return super.opener ?? (this.isConnected ? invokerOf(this) : undefined);
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    this.control.addEventListener('keydown', (event) => afterListeners(event, () => this.#handleTab(event)), true);
  }

  protected override toggled(isOpen: boolean): void {
    if (isOpen) this.focusContent();
    super.toggled(isOpen);
  }

  protected play(skin: Skin, isOpen: boolean): boolean {
    const state = isOpen ? 'elm,state,show' : 'elm,state,hide';
    // Its side is known once it has been placed.
    if (isOpen) skin.forget('side');
    else skin.edje.emit(`${state},${WORDS[this.#side].direction}`, 'elm');
    for (const each of [skin.members?.get('backdrop'), skin]) each?.edje.emit(state, 'elm');
    return true;
  }

  protected place(): void {
    const { skin } = this;
    if (!skin) return;
    const gap = lengthIn(skin, 'gap', ARROW_SIZE);
    const placed = this.placeBeside(this.layer.opener, { side: sideOf(this, 'bottom'), align: 0.5, gap });
    if (skin.changed('side', placed.side)) skin.edje.emit(`elm,state,show,${WORDS[placed.side].direction}`, 'elm');
    this.#side = placed.side;
    this.#drawArrow(skin, placed);
  }

  #drawArrow(skin: Skin, placed: Placed): void {
    const { side } = placed;
    const { part, arrow } = WORDS[side];
    for (const [other, inner] of skin.inner ?? [])
      inner.edje.element!.style.visibility = other === part ? '' : 'hidden';
    const holder = skin.part(part, 'SWALLOW');
    if (!holder) return;
    const group = this.theme.resolve('ctxpopup', 'arrow', this.themeStyle, true);
    const inner = innerSkin(skin, part, group, ({ edje }, element) => edje.mount(element, { fit: true }));
    // The arrow's picture is not mirrored with its part.
    const turned = this.isMirrored && (side === 'left' || side === 'right') ? side : arrow;
    if (inner?.changed('state', turned)) inner.edje.emit(`elm,state,${turned}`, 'elm');
    if (holder.drag) holder.drag = tipOf(placed);
  }

  /** Wherever it is in the page, it follows its button in the order of Tab, as HTML's popovers do. */
  #handleTab(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || event.defaultPrevented) return;
    const stops = tabOrder(this.control);
    const focused = focusedElement();
    const isAtEnd = stops.length === 0 || focused === stops.at(event.shiftKey ? 0 : -1);
    // A date field has several stops of its own.
    if (!isAtEnd || focused?.matches('input[type*=date], input[type=time]')) return;
    this.close();
    if (event.shiftKey) event.preventDefault();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-ctxpopup': ElmCtxpopup;
  }
}
