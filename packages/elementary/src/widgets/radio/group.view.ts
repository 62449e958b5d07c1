import { css } from '@lit/reactive-element';
import { control } from '../../view/control.ts';
import { fieldView } from '../../view/field.ts';

export interface RadioGroupProps {
  required: boolean;
  horizontal: boolean;
}

export default fieldView<RadioGroupProps>({
  tag: 'elm-radio-group',
  attributes: { required: false, horizontal: false },
  shadowRoot: { delegatesFocus: true },
  // prettier-ignore
  styles: css`
#control{outline:0}
#radios{display:flex;flex-direction:column;align-items:start;gap:.375em 1em}
#radios.row{flex-flow:row wrap}`,

  markup: ({ required, horizontal }, context) =>
    control(context, {
      tag: 'div',
      attributes: { role: 'radiogroup', class: null, tabindex: -1, 'aria-required': required && 'true' },
      children: [{ id: 'radios', tag: 'slot', attributes: { part: 'radios', class: horizontal && 'row' } }],
    }),
});
