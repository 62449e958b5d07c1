import { Widget } from '../../base/widget.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import view from './view.ts';

/**
 * A line between things, as `<hr>` is.
 *
 * @example
 * <p>Inbox</p>
 * <elm-separator></elm-separator>
 * <p>Archive</p>
 *
 * @tag elm-separator
 * @attr {boolean} vertical - Stands it upright, as high as the flex row or grid cell that it is in.
 */
export class ElmSeparator extends withInnerControl(Widget) {
  static override view = view;

  declare vertical: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-separator': ElmSeparator;
  }
}
