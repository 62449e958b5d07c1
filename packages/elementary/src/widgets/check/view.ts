import { css } from '@lit/reactive-element';
import { checkableControl, checkableView, type CheckableProps } from '../../view/checkable.ts';
import { fieldView } from '../../view/field.ts';

export interface CheckProps extends CheckableProps {
  indeterminate: boolean;
  onText: string;
  offText: string;
}

export const ON = 'elm,state,check,on';

export default fieldView<CheckProps>({
  ...checkableView,
  // A swipe up or down that starts on a switch's dragable scrolls the page.
  // prettier-ignore
  styles: [checkableView.styles, css`div{touch-action:pan-y pinch-zoom!important}`],
  isLabelInGroup: true,
  tag: 'elm-check',
  attributes: { ...checkableView.attributes, indeterminate: false, onText: '', offText: '' },

  group: (_props, { theme, themeStyle }) => theme.resolve('check', 'base', themeStyle),

  draw(skin, { checked, indeterminate, onText, offText }, { mirrored }) {
    // Until the page gives a text, the theme's own stays.
    skin.text('elm.ontext', onText || undefined, true);
    skin.text('elm.offtext', offText || undefined, true);
    // A switch that is a dragable is not mirrored with its group, but when it is next told its state.
    if (skin.changed('mirrored', mirrored || undefined)) skin.forget(ON);
    if (!skin.changed(ON, indeterminate ? 'mixed' : checked)) return;
    skin.edje.emit(checked && !indeterminate ? ON : 'elm,state,check,off', 'elm');
    // A theme that does not know this third state goes on showing the check as off.
    if (indeterminate) skin.edje.emit('elm,state,check,indeterminate', 'elm');
  },

  markup({ checked, indeterminate, required }, context) {
    const isSwitch = ['toggle', 'on&off'].includes(context.themeStyle);
    return checkableControl(context, {
      role: isSwitch ? 'switch' : 'checkbox',
      'aria-checked': indeterminate ? (isSwitch ? 'false' : 'mixed') : `${checked}`,
      'aria-required': required && 'true',
    });
  },
});
