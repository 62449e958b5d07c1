import type { PropertyDeclarations } from '@lit/reactive-element';
import { attribute } from '../../base/attribute-element.ts';
import { Checkable } from '../../behaviors/checkable.ts';
import { valueMissing, type Problem } from '../../behaviors/form-control.ts';
import type { Skin } from '../../theme/skin.ts';
import type { ThemeGroup } from '../../theme/theme.ts';

/**
 * A check box, drawn by `elm/check/base/STYLE`. With the style "toggle" it is a switch.
 *
 * @tag elm-check
 * @attr {string} on-text - What a toggle shows while it is on.
 * @attr {string} off-text - What a toggle shows while it is off.
 */
export class ElmCheck extends Checkable {
  static override role = 'checkbox';
  static override properties: PropertyDeclarations = { onText: attribute(''), offText: attribute('') };

  declare onText: string;
  declare offText: string;

  protected findGroup(): ThemeGroup | undefined {
    return this.theme.resolve('check', 'base', this.themeStyle);
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.checked ? valueMissing('checkbox') : undefined;
  }

  protected override draw(skin: Skin): void {
    super.draw(skin);
    const { onText, offText } = this;
    // Until the page gives a text, the theme's own stays.
    skin.text('elm.ontext', onText || undefined, true);
    skin.text('elm.offtext', offText || undefined, true);
    // A switch that is a dragable is not mirrored with its group, but when it is next told its state.
    if (skin.changed('mirrored', skin.edje.mirrored || undefined)) skin.changed('elm,state,check,on', undefined);
    skin.state(this.checked, 'elm,state,check,on', 'elm,state,check,off');
    this.internals.role = this.themeStyle === 'toggle' ? 'switch' : 'checkbox';
  }

  protected override handleSignal(emission: string): void {
    const wanted = this.checked ? 'elm,action,check,off' : 'elm,action,check,on';
    if (emission !== wanted && emission !== 'elm,action,check,toggle') return;
    // A switch has moved itself by now, so it is told the state again even if the page refuses the change.
    if (emission === wanted) this.skin!.changed('elm,state,check,on', undefined);
    this.claimClick();
  }

  protected activate(event: Event): () => void {
    const checked = (this.checked = !this.checked);
    return () => {
      if (event.defaultPrevented) this.checked = !checked;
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
