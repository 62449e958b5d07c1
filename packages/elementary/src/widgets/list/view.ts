import { css } from '@lit/reactive-element';
import { isChoosable, itemsOf } from '../../view/choices.ts';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { hasAttribute } from '../../view/source.ts';

export interface ListProps {
  multiple: boolean;
}

// prettier-ignore
const styles = css`
:host{max-width:100%}
#control{min-height:0;flex-direction:column}
#control>*{flex:auto;min-height:0}
#rows{display:grid;align-content:start;grid-auto-rows:max-content;overflow:auto;outline:0;scrollbar-width:thin}`;

export default fieldView<ListProps>({
  tag: 'elm-list',
  attributes: { multiple: false },
  styles,
  shadowRoot: { delegatesFocus: true },

  group: (_props, { theme, themeStyle }) => theme.resolve('list', 'base', themeStyle),

  draw(skin) {
    // The browser's own scroll bars show.
    for (const bar of ['vbar', 'hbar']) skin.state(false, `elm,action,show,${bar}`, `elm,action,hide,${bar}`);
    skin.place('elm.swallow.content', {
      id: 'rows',
      tag: 'div',
      attributes: { 'data-scrolls': true },
      children: [{ id: 'items', tag: 'slot' }],
    });
  },

  markup: ({ multiple }, context) =>
    control(context, {
      tag: 'div',
      holdsGroup: true,
      attributes: {
        role: 'listbox',
        'aria-multiselectable': multiple && 'true',
        'aria-required': hasAttribute(context.element, 'required') && 'true',
        // With no item to go to, the list itself takes the focus, as an empty `<select>` does.
        tabindex: itemsOf(context.element, 'elm-list-item').some(isChoosable) ? -1 : 0,
      },
    }),
});
