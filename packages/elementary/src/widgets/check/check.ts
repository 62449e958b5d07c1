import { Widget } from '../../base/widget.ts';
import { withCheckable } from '../../behaviors/checkable.ts';
import { withField } from '../../behaviors/field.ts';
import { valueMissing, withFormControl, type Problem } from '../../behaviors/form-control.ts';
import { withInnerControl } from '../../behaviors/inner-control.ts';
import { withPressable } from '../../behaviors/pressable.ts';
import view, { ON } from './view.ts';

/**
 * A check box. With the style "toggle" or "on&off" it is a switch.
 *
 * @example
 * <elm-check name="news" checked>Send me news</elm-check>
 * <elm-check name="wifi" style="toggle" checked>Wi-Fi</elm-check>
 *
 * @tag elm-check
 * @attr {boolean} required - The form is not valid until it is checked.
 * @attr {boolean} indeterminate - Shows it as neither on nor off, until the user clicks it. A form still gets `checked`.
 * @attr {string} on-text - What a toggle shows while it is on.
 * @attr {string} off-text - What a toggle shows while it is off.
 */
export class ElmCheck extends withCheckable(withPressable(withField(withFormControl(withInnerControl(Widget))))) {
  static override view = view;

  declare indeterminate: boolean;
  declare onText: string;
  declare offText: string;

  protected override get problem(): Problem | undefined {
    return this.required && !this.checked ? valueMissing('checkbox') : undefined;
  }

  protected override handleSignal(emission: string): void {
    const wanted = this.checked && !this.indeterminate ? 'elm,action,check,off' : 'elm,action,check,on';
    if (emission !== wanted && emission !== 'elm,action,check,toggle') return;
    // A switch has moved itself by now, so it is told the state again even if the page refuses the change.
    if (emission === wanted) this.skin!.forget(ON);
    this.claimClick();
  }

  protected activate(event: Event): () => void {
    const { indeterminate } = this;
    const checked = (this.checked = !this.checked);
    this.indeterminate = false;
    return () => {
      if (event.defaultPrevented) Object.assign(this, { checked: !checked, indeterminate });
      else {
        this.skin?.edje.emit(checked ? 'elm,activate,check,on' : 'elm,activate,check,off', 'elm');
        this.notify('input', 'change');
      }
    };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-check': ElmCheck;
  }
}
