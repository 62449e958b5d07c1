import { Widget } from '../../base/widget.ts';
import { withChoiceItem } from '../../behaviors/choice-item.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import view from './item.view.ts';

/**
 * A row of an `<elm-list>`, drawn by `elm/list/item/STYLE` and `elm/list/item_odd/STYLE` in turn.
 *
 * @example
 * <elm-list aria-label="Folders">
 *   <elm-list-item value="inbox" selected>Inbox <span slot="end">12</span></elm-list-item>
 * </elm-list>
 *
 * @tag elm-list-item
 * @slot - The label.
 * @slot icon - An icon, in `elm.swallow.icon`.
 * @slot end - What ends the row, such as a count, in `elm.swallow.end`. It should not be a control.
 */
export class ElmListItem extends withChoiceItem(withInnerControl(Widget)) {
  static override view = view;
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-list-item': ElmListItem;
  }
}
