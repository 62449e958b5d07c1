import { css } from '@lit/reactive-element';
import type { Markup } from '../../support/markup.ts';
import { control } from '../../view/control.ts';
import { itemStyles } from '../../view/item.ts';
import type { View } from '../../view/view.ts';

export interface ToolbarItemProps {
  /** The role and the states that follow from its place in the toolbar. */
  description?: Markup['attributes'];
  icon?: string;
}

// prettier-ignore
const styles = css`::slotted(option){display:none}`;

export default {
  tag: 'elm-toolbar-item',
  attributes: { selected: false, separator: false, priority: 0, panel: '', menu: '' },
  styles: [itemStyles, styles],
  shadowRoot: { delegatesFocus: true },
  labelPart: 'elm.text',

  markup({ description, icon }, context) {
    const name = (description?.role && !context.label && (context.element.getAttribute('title') || icon)) || undefined;
    return control(context, { tag: 'div', holdsGroup: true, name, attributes: description });
  },
} satisfies View<ToolbarItemProps>;
