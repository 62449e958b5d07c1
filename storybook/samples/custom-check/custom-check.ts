import type { Theme } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { LightElement } from '../../tools/light-element.ts';
import extension from './custom-check.edc';

export class CustomCheck extends LightElement {
  static override properties = { theme: { attribute: false } };

  declare theme: Theme;

  protected override willUpdate(): void {
    // On most pages this is the `theme` that the package exports.
    void this.theme.addExtension(extension);
  }

  protected override render(): TemplateResult {
    return html`<elm-theme .theme=${this.theme}>
      <div class="columns">
        <div class="card stack">
          <h2>The theme's own styles</h2>
          <elm-check id="default" checked>Default</elm-check>
          <elm-check style="favorite" checked>Favorite</elm-check>
        </div>
        <div class="card stack">
          <h2>The style from the extension</h2>
          <elm-check id="custom" style="custom">Fast charging</elm-check>
          <elm-check style="custom" checked>Power saving</elm-check>
          <elm-check id="disabled" style="custom" checked disabled>Disabled</elm-check>
        </div>
      </div>
    </elm-theme>`;
  }
}

customElements.define('custom-check', CustomCheck);
