import { fieldView } from '../../view/field.ts';
import { listControl, listView, type ListProps } from '../../virtual-list/view.ts';

export default fieldView<ListProps & { tree: boolean }>({
  ...listView,
  tag: 'elm-genlist',
  attributes: { ...listView.attributes, tree: false },

  group: (_props, { theme, themeStyle }) => theme.resolve('genlist', 'base', themeStyle),

  markup: (props, context) => listControl(props.tree ? 'tree' : 'listbox', props, context),
});
