import { css } from '@lit/reactive-element';
import { fieldView } from '../../view/field.ts';
import { listControl, listView, type ListProps } from '../../virtual-list/view.ts';

export const ITEM_SIZE = 104;

// A scroll bar that came and went would change the number of columns, and so whether it is needed.
// prettier-ignore
const styles = css`#control{contain-intrinsic-size:340px 260px}.scroller{scrollbar-gutter:stable}`;

export default fieldView<ListProps>({
  ...listView,
  tag: 'elm-gengrid',
  attributes: { ...listView.attributes, itemWidth: ITEM_SIZE, itemHeight: ITEM_SIZE },
  styles: [listView.styles, styles],

  group: (_props, { theme, themeStyle }) => theme.resolve('gengrid', 'base', themeStyle),

  markup: (props, context) => listControl('listbox', props, context),
});
