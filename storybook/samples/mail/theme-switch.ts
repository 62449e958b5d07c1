import { loadEdje, Theme, type EdjeFile, type ElmFileselectorButton } from '@elementary-dom/elementary';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { fieldOf } from './fields.ts';
import type { MailState } from './mail-state.ts';

/** This is all the code that a change of theme takes. The rest of the application never asks which one is on. */
export class ThemeSwitch {
  readonly theme = new Theme();
  choice = 'default';
  #file: EdjeFile | undefined;
  readonly #state: MailState;

  constructor(state: MailState) {
    this.#state = state;
  }

  async choose(choice: string): Promise<void> {
    const bases = choice === 'panel' ? ['./themes/panel.edjz'] : choice === 'file' ? [this.#file!] : [];
    await this.#reporting('The theme', async () => {
      await this.theme.setBase(...bases);
      this.choice = choice;
    });
  }

  async open(file: File | undefined): Promise<void> {
    if (!file) return;
    await this.#reporting(file.name, async () => {
      this.#file = await loadEdje(file);
      await this.choose('file');
      // A file does not say whether it is light or dark, and most of those for EFL are dark.
      this.#state.set({ isDark: true, notice: { text: `The theme is ${file.name}.` } });
    });
  }

  render(): TemplateResult {
    const pick = (event: Event): void => {
      const picker = fieldOf<ElmFileselectorButton>(event);
      void this.open(picker.files[0]);
      picker.files = [];
    };
    return html`<div class="theme-switch">
      <elm-segment-control
        id="theme"
        aria-label="Theme"
        .value=${live(this.choice)}
        @change=${(event: Event) => this.choose(fieldOf(event).value)}
      >
        <elm-segment-item value="default">Default</elm-segment-item>
        <elm-segment-item value="panel">Panel</elm-segment-item>
        ${this.#file ? html`<elm-segment-item value="file">Yours</elm-segment-item>` : nothing}
      </elm-segment-control>
      <elm-fileselector-button id="theme-file" style="secondary" accept=".edj,.edjz" @change=${pick}
        >Open .edj</elm-fileselector-button
      >
      <elm-tooltip for="theme-file" placement="bottom">Or drop a theme anywhere on this page</elm-tooltip>
    </div>`;
  }

  async #reporting(name: string, load: () => Promise<void>): Promise<void> {
    try {
      await load();
      this.#state.set({});
    } catch (error) {
      this.#state.set({ notice: { text: `${name} did not open. ${(error as Error).message}`, isError: true } });
    }
  }
}
