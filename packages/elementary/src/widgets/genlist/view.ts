import type { View } from '../../view/view.ts';
import { listControl, listView, type ListProps } from '../../virtual-list/view.ts';

export default {
  ...listView,
  tag: 'elm-genlist',
  attributes: { ...listView.attributes, tree: false },

  group: (_props, { theme, themeStyle }) => theme.resolve('genlist', 'base', themeStyle),

  markup: (props, context) => listControl(props.tree ? 'tree' : 'listbox', props, context),
} satisfies View<ListProps & { tree: boolean }>;
