import { Widget } from '../../base/widget.ts';
import type { ChoiceItem } from '../../behaviors/choice-item.ts';
import { withChoices } from '../../behaviors/choices.ts';
import { withField } from '../../behaviors/field.ts';
import { withFormControl } from '../../behaviors/form-control.ts';
import type { EnterKey } from '../../behaviors/implicit-submission.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { inArrowArea, itemForKey } from '../../items/keys.ts';
import view from './view.ts';

/**
 * A row of choices of which one is selected. It acts as a group of radio buttons: the arrow keys, Home and End move the
 * selection, and Space selects the item that has the focus.
 *
 * @example
 * <elm-segment-control name="view" value="week" aria-label="View">
 *   <elm-segment-item value="day">Day</elm-segment-item>
 *   <elm-segment-item value="week">Week</elm-segment-item>
 *   <elm-segment-item value="month">Month</elm-segment-item>
 * </elm-segment-control>
 *
 * @tag elm-segment-control
 * @slot - The `<elm-segment-item>` elements.
 */
export class ElmSegmentControl extends withChoices(
  withField(withFormControl(withInnerControl(Widget))),
  'elm-segment-item',
) {
  static override view = view;

  /** @internal */
  override get enterKey(): EnterKey {
    return 'submits';
  }

  protected handleItemEvent(item: ChoiceItem, event: Event): void {
    const target = event.type === 'click' ? item : this.#itemForKey(event as KeyboardEvent, item);
    if (!target) return;
    if (event.type !== 'click') event.preventDefault();
    if (event.isTrusted) target.focus();
    this.choose([target]);
  }

  #itemForKey(event: KeyboardEvent, current: ChoiceItem): ChoiceItem | undefined {
    if (event.key === ' ') return current;
    // Where the arrows also go between widgets, they have to be able to leave.
    const wraps = !inArrowArea(this);
    const isColumn = wraps && /^Arrow(Up|Down)$/.test(event.key);
    return itemForKey(event, this.choosableItems, current, { isColumn, isMirrored: this.isMirrored, wraps });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-segment-control': ElmSegmentControl;
  }
}
