import { Widget } from '../../base/widget.ts';
import { withChoiceItem } from '../../behaviors/choice-item.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import view from './item.view.ts';

/**
 * A row of an `<elm-list>`.
 *
 * @example
 * <elm-list aria-label="Folders">
 *   <elm-list-item value="inbox" selected>Inbox <span slot="end">12</span></elm-list-item>
 * </elm-list>
 *
 * @tag elm-list-item
 * @slot - The label.
 * @slot icon - An icon.
 * @slot end - What ends the row, such as a count. It should not be a control.
 */
export class ElmListItem extends withChoiceItem(withInnerControl(Widget)) {
  static override view = view;
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-list-item': ElmListItem;
  }
}
