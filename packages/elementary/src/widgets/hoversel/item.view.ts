import { control } from '../../view/control.ts';
import { drawIcon, itemStyles, resolveItem } from '../../view/item.ts';
import type { View } from '../../view/view.ts';

export interface HoverselItemProps {
  icon: string;
  selected?: boolean;
  owner?: { groupName(): string; widget: { themeStyle: string } };
}

export default {
  tag: 'elm-hoversel-item',
  attributes: { icon: '' },
  styles: itemStyles,
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',

  group: ({ owner }, context) =>
    resolveItem(context, 'button', `base/${owner?.groupName() ?? 'hoversel_vertical'}_entry`, owner?.widget.themeStyle),

  draw(skin, { icon, selected }, { element }) {
    drawIcon(skin, 'elm.swallow.content', element, icon);
    skin.state(selected, 'elm,state,selected', 'elm,state,unselected');
  },

  markup: ({ selected }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: { role: 'option', tabindex: -1, 'aria-selected': `${!!selected}` },
    }),
} satisfies View<HoverselItemProps>;
