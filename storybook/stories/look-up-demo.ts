import type { ElmCheck, Theme } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { shipped } from '../shipped-themes.ts';
import { LightElement } from '../tools/light-element.ts';
import overlay from './overlay.edc';

const ASKED = [
  ['button', 'default'],
  ['button', 'custom'],
  ['check', 'custom'],
] as const;

/** Adds and removes an extension and an overlay, and shows what each look-up then finds. */
export class LookUpDemo extends LightElement {
  static override properties = { theme: { attribute: false } };

  declare theme: Theme;

  async #toggleExtension(check: ElmCheck): Promise<void> {
    const file = await shipped('custom.edjz');
    if (check.checked) await this.theme.addExtension(file);
    else this.theme.removeExtension(file);
    this.requestUpdate();
  }

  async #toggleOverlay(check: ElmCheck): Promise<void> {
    if (check.checked) await this.theme.addOverlay(overlay);
    else this.theme.removeOverlay(overlay);
    this.requestUpdate();
  }

  #row(widget: string, style: string): TemplateResult {
    const found = this.theme.resolve(widget, 'base', style, true)!;
    return html`<tr>
      <td><code>&lt;elm-${widget}${style === 'default' ? '' : ` style="${style}"`}&gt;</code></td>
      <td><code>${found.group}</code></td>
      <td>${found.layer}</td>
    </tr>`;
  }

  protected override render(): TemplateResult {
    return html`<div class="columns">
        <div class="card stack">
          <h2>The theme's files</h2>
          <elm-check
            id="extension"
            style="toggle"
            checked
            @change=${(event: Event) => this.#toggleExtension(event.target as ElmCheck)}
          >
            An extension with the style “custom”
          </elm-check>
          <elm-check
            id="overlay"
            style="toggle"
            @change=${(event: Event) => this.#toggleOverlay(event.target as ElmCheck)}
          >
            An overlay with the style “default”
          </elm-check>
        </div>
        <elm-theme .theme=${this.theme}>
          <div class="card stack">
            <h2>The widgets, which never change their HTML</h2>
            <div class="row">
              <elm-button id="plain">Plain</elm-button>
              <elm-button id="custom" style="custom">Custom</elm-button>
              <elm-check style="custom" checked>Custom</elm-check>
            </div>
          </div>
        </elm-theme>
      </div>
      <table class="facts">
        <tr>
          <th>Widget</th>
          <th>Its group</th>
          <th>Found in</th>
        </tr>
        ${ASKED.map(([widget, style]) => this.#row(widget, style))}
      </table>`;
  }
}

customElements.define('look-up-demo', LookUpDemo);
