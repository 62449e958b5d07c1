import type { ElmButton, ElmLayout } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { LightElement } from '../../tools/light-element.ts';
import file from './click-animation.edc';

/** A SWALLOW part hears the pointer by itself. A click that came from the keyboard has to be passed on. */
function passOnKeyboardClick({ detail, currentTarget }: MouseEvent): void {
  const { slot, parentElement } = currentTarget as ElmButton;
  if (detail === 0) (parentElement as ElmLayout).emit('mouse,clicked,1', slot);
}

export class ClickAnimation extends LightElement {
  protected override render(): TemplateResult {
    return html`<elm-layout class="screen" style="width: 440px; height: 440px" .file=${file}>
      <elm-button slot="rotate" @click=${passOnKeyboardClick}>Rotate</elm-button>
      <elm-button slot="grow" @click=${passOnKeyboardClick}>Grow</elm-button>
    </elm-layout>`;
  }
}

customElements.define('click-animation', ClickAnimation);
