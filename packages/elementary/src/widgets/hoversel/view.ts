import { css } from '@lit/reactive-element';
import { hoverStyles } from '../../popover/hover-styles.ts';
import { valueOf } from '../../view/choices.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { drawIcon, showsSomething } from '../../view/item.ts';
import {
  childNodesOf,
  isElement,
  labelNodesOf,
  labelTextOf,
  textOf,
  type SourceElement,
  type SourceNode,
} from '../../view/source.ts';
import { loneGroupStyles } from '../../view/styles.ts';

export interface HoverselProps {
  autoUpdate: boolean;
  horizontal: boolean;
  required: boolean;
  open?: boolean;
  selectedItem?: { label: string; icon: string };
}

export const ITEM = 'elm-hoversel-item';

const isItem = (node: SourceNode): node is SourceElement => isElement(node) && node.localName === ITEM;

/** The children that are neither items nor in a slot. */
export const ownLabelNodesOf = (hoversel: SourceElement): SourceNode[] =>
  labelNodesOf(hoversel).filter((node) => !isItem(node));

export const groupNameOf = ({ horizontal }: HoverselProps): string =>
  `hoversel_${horizontal ? 'horizontal' : 'vertical'}`;

// The items wait in the label's slot until the list first opens.
// prettier-ignore
const styles = css`::slotted(elm-hoversel-item:not([slot])){display:none}`;

export default fieldView<HoverselProps>({
  tag: 'elm-hoversel',
  attributes: { autoUpdate: false, horizontal: false, required: false },
  styles: [loneGroupStyles, hoverStyles, styles],
  shadowRoot: { delegatesFocus: true },

  initialState(element) {
    const value = element.getAttribute('value');
    const item = childNodesOf(element)
      .filter(isItem)
      .find((each) => valueOf(each) === value);
    return { selectedItem: item && { label: labelTextOf(item), icon: item.getAttribute('icon') ?? '' } };
  },

  group: (props, { theme, themeStyle }) => theme.resolve('button', `base/${groupNameOf(props)}`, themeStyle),

  draw(skin, { autoUpdate, selectedItem }, { element }) {
    const shown = autoUpdate ? selectedItem : undefined;
    const own = ownLabelNodesOf(element);
    skin.label('elm.text', shown?.label ?? textOf(own), !shown && showsSomething(own));
    drawIcon(skin, 'elm.swallow.content', element, shown?.icon ?? '');
  },

  markup: ({ open, required }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      name: textOf(ownLabelNodesOf(context.element)),
      attributes: {
        role: 'combobox',
        tabindex: 0,
        'aria-haspopup': 'listbox',
        'aria-expanded': `${!!open}`,
        'aria-controls': open && 'list',
        'aria-required': required && 'true',
      },
    }),
});
