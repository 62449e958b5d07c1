import { css } from '@lit/reactive-element';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';
import { hasAttribute } from '../../view/source.ts';

// As in Elementary, the items share the width equally and lie over the whole of the group.
// prettier-ignore
const styles = css`
:host{max-width:100%}
#control{flex:auto;outline:0;display:grid;grid-template:100%/100%}
#tray,#row{grid-area:1/1}
#row{display:grid;grid-auto-flow:column;grid-auto-columns:1fr;position:relative;isolation:isolate;overflow:auto hidden;scrollbar-width:thin}`;

export default fieldView<object>({
  tag: 'elm-segment-control',
  styles,
  shadowRoot: { delegatesFocus: true },

  group: (_props, { theme, themeStyle }) => theme.resolve('segment_control', 'base', themeStyle),

  markup: (_props, context) =>
    control(context, {
      tag: 'div',
      attributes: {
        class: null,
        role: 'radiogroup',
        tabindex: -1,
        'aria-required': hasAttribute(context.element, 'required') && 'true',
      },
      children: [
        { id: 'tray', tag: 'div', holdsGroup: true, attributes: { class: 'holder' } },
        { id: 'row', tag: 'div', children: [{ id: 'items', tag: 'slot' }] },
      ],
    }),
});
