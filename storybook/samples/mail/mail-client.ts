import type { ElmGenlist, ElmPanel } from '@elementary-dom/elementary';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { LightElement } from '../../tools/light-element.ts';
import { composeDialog, openCompose } from './compose.ts';
import { folderList, messageList } from './lists.ts';
import './mail.css';
import { MailState, type Draft } from './mail-state.ts';
import { readingPane } from './reading-pane.ts';
import { settingsDialog } from './settings.ts';
import { ThemeSwitch } from './theme-switch.ts';

/** Below this width, in pixels before the scale, three panes do not fit side by side. */
const NARROW = 820;

export class MailClient extends LightElement {
  readonly state = new MailState(() => this.requestUpdate());
  readonly themes = new ThemeSwitch(this.state);
  readonly #resizes = new ResizeObserver(() => this.requestUpdate());
  #hadFocus = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
    this.ondragover = (event) => void (event.dataTransfer?.types.includes('Files') && event.preventDefault());
    this.ondrop = (event) => {
      const file = event.dataTransfer?.files[0];
      // A file button takes what is dropped on it, such as an attachment.
      if (!file || (event.target as Element).closest('elm-fileselector-button')) return;
      event.preventDefault();
      void this.themes.open(file);
    };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override willUpdate(): void {
    const { isDark, accent, scale } = this.state;
    this.#hadFocus = this.matches(':focus-within');
    this.style.colorScheme = isDark ? 'dark' : 'light';
    this.style.setProperty('--edje-accent', accent);
    this.style.setProperty('--scale', `${scale}`);
  }

  protected override render(): TemplateResult {
    const { state, themes } = this;
    const isNarrow = this.clientWidth < NARROW * state.scale;
    return html`<elm-theme .theme=${themes.theme} scale=${state.scale} class=${isNarrow ? 'narrow' : 'roomy'}>
      <header>
        ${
          isNarrow
            ? html`<elm-button id="show-folders" style="plain" popovertarget="drawer" aria-label="Folders"
                ><elm-icon slot="icon" name="open-menu"></elm-icon
              ></elm-button>`
            : html`<h1>Mail</h1>`
        }
        <elm-button id="write" @click=${() => this.#compose()}>
          <elm-icon slot="icon" name="mail-message-new"></elm-icon>Write
        </elm-button>
        ${isNarrow ? nothing : themes.render()}
        <elm-button id="show-settings" style="plain" commandfor="settings" command="show-modal" aria-label="Settings"
          ><elm-icon slot="icon" name="preferences-system"></elm-icon></elm-button
        ><elm-tooltip for="show-settings" placement="bottom">Settings</elm-tooltip>
      </header>
      <main>${isNarrow ? this.#pages() : this.#panes()}</main>
      ${composeDialog(state)} ${settingsDialog(state)} ${this.#notice()}
    </elm-theme>`;
  }

  protected override updated(): void {
    // The unread counts and the marks of the chosen message change in place, so their rows must be told.
    const folders = this.querySelector<ElmGenlist>('#folders')!;
    const messages = this.querySelector<ElmGenlist>('#messages')!;
    for (let index = 0; index < folders.itemCount; index++) folders.updateItem(index);
    if (messages.selectedIndex >= 0) messages.updateItem(messages.selectedIndex);
    // What had the focus may have gone, as the Undo button does when it is pressed.
    if (this.#hadFocus && !this.matches(':focus-within')) messages.focus();
  }

  #panes(): TemplateResult {
    const read = (): void => this.querySelector('article')?.focus();
    return html`<elm-naviframe
      ><elm-naviframe-item aria-label="Mail"
        ><elm-panes position="0.2" min="0.15" max="0.35" aria-label="Width of the folders">
          <div slot="start" class="pane">${folderList(this.state)}</div>
          <elm-panes slot="end" position="0.39" min="0.3" max="0.6" aria-label="Width of the list">
            <div slot="start" class="pane">${messageList(this.state, read)}</div>
            <div slot="end" class="pane">${readingPane(this.state, this.#compose)}</div>
          </elm-panes>
        </elm-panes></elm-naviframe-item
      ></elm-naviframe
    >`;
  }

  #pages(): TemplateResult {
    const { state } = this;
    const goBack = (event: Event): void => {
      event.preventDefault();
      state.set({ isReading: false });
    };
    const closeDrawer = ({ target, type }: Event): void => {
      if (type === 'elm-activate' || (target as Element).closest('#folders'))
        this.querySelector<ElmPanel>('#drawer')!.close();
    };
    return html`<elm-naviframe @elm-back=${goBack}>
        <elm-naviframe-item heading=${state.folder}>
          <div class="pane">${messageList(state, () => state.set({ isReading: !!state.current }))}</div>
        </elm-naviframe-item>
        ${
          state.isReading
            ? html`<elm-naviframe-item heading=${state.current!.sender}>
                <div class="pane">${readingPane(state, this.#compose)}</div>
              </elm-naviframe-item>`
            : nothing
        }
      </elm-naviframe>
      <elm-panel
        id="drawer"
        aria-label="Folders and theme"
        closedby="any"
        @elm-activate=${closeDrawer}
        @click=${closeDrawer}
      >
        <div class="pane">${folderList(state)} ${this.themes.render()}</div>
      </elm-panel>`;
  }

  #notice(): unknown {
    const { notice, noticeSeconds } = this.state;
    if (!notice) return nothing;
    return keyed(
      notice,
      html`<elm-notify
        open
        closable
        position="bottom"
        ?alert=${notice.isError}
        timeout=${notice.isError ? 0 : noticeSeconds}
      >
        ${notice.text}
        ${notice.undo ? html`<elm-button id="undo" style="secondary" slot="actions" @click=${notice.undo}>Undo</elm-button>` : nothing}
      </elm-notify>`,
    );
  }

  readonly #compose = (draft?: Draft): void => openCompose(this.querySelector('elm-popup#compose')!, draft);
}

customElements.define('mail-client', MailClient);
