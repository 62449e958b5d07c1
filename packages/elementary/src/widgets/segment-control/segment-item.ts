import { Widget } from '../../base/widget.ts';
import { withChoiceItem } from '../../behaviors/choice-item.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import type { Skin } from '../../theme/skin.ts';
import view from './item.view.ts';

/**
 * One choice of an `<elm-segment-control>`. Give one that has only an icon an `aria-label` and a `value`.
 *
 * @example
 * <elm-segment-control aria-label="View">
 *   <elm-segment-item value="day" selected>Day</elm-segment-item>
 *   <elm-segment-item value="week">Week</elm-segment-item>
 * </elm-segment-control>
 *
 * @tag elm-segment-item
 * @slot - The label.
 * @slot icon - An icon.
 */
export class ElmSegmentItem extends withChoiceItem(withInnerControl(Widget)) {
  static override view = view;
  static override events = [...super.events, 'pointerdown', 'pointerup', 'pointerleave'];

  /** @internal */
  isPressed = false;

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (!event.type.startsWith('pointer') || (event.type === 'pointerleave' && event.target !== this)) return;
    this.isPressed = event.type === 'pointerdown' && !(event as PointerEvent).button && !this.isDisabled;
    this.requestUpdate();
  }

  /** The element under the pointer goes with the old group, and WebKit then reports no end of the press. */
  protected override prepare(skin: Skin): void {
    super.prepare(skin);
    this.isPressed = false;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-segment-item': ElmSegmentItem;
  }
}
