import { control } from '../../view/control.ts';
import { itemStyles } from '../../view/item.ts';
import type { View } from '../../view/view.ts';

export default {
  tag: 'elm-hoversel-item',
  styles: itemStyles,
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',

  markup: ({ selected }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: { role: 'option', tabindex: -1, 'aria-selected': `${!!selected}` },
    }),
} satisfies View<{ selected?: boolean }>;
