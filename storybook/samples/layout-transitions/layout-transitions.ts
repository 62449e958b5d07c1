import type { ElmLayout, ElmToolbar } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { LightElement } from '../../tools/light-element.ts';
import file from './layout-transitions.edc';
import { TRANSITIONS } from './transitions.ts';

const SCREENS = ['a', 'b', 'c'];
const PAGE = 'position: absolute; inset: 0; width: 100%; height: 100%; margin: auto; overflow: hidden';

export class LayoutTransitions extends LightElement {
  #shown = 'b';
  /** Ends the change that is under way. */
  #finish?: () => void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#finish?.();
  }

  #page(screen: string): ElmLayout {
    return this.querySelector(`#screen-${screen}`)!;
  }

  #show(screen: string): void {
    if (screen === this.#shown) return;
    this.#finish?.();
    const [current, next] = [this.#page(this.#shown), this.#page(screen)];
    // Screen B has no transition of its own, and takes that of the screen that is left.
    const chosen = new FormData(this.querySelector('form')!).get(screen === 'b' ? this.#shown : screen);
    this.#shown = screen;
    current.style.zIndex = '1';
    next.style.zIndex = '0';
    next.hidden = false;

    const done = (): void => {
      if (this.#finish !== done) return;
      this.#finish = undefined;
      stop();
      current.hidden = true;
    };
    this.#finish = done;
    const direction = screen === 'a' ? 'left' : 'right';
    const stop = TRANSITIONS[chosen as keyof typeof TRANSITIONS]({ current, next, direction, done });
  }

  #choices(screen: string): TemplateResult {
    return html`<elm-box
      slot="choices.${screen}"
      gap="10"
      align="0 0.1"
      role="radiogroup"
      aria-label="Transition to screen ${screen}"
    >
      ${Object.keys(TRANSITIONS).map(
        (name) =>
          html`<elm-radio name=${screen} value=${name} data-align="0 0.5" ?checked=${name === 'None'}
            >${name}</elm-radio
          >`,
      )}
    </elm-box>`;
  }

  protected override render(): TemplateResult {
    return html`<elm-layout class="screen" style="width: 420px; height: 520px" .file=${file}>
      <elm-toolbar
        slot="toolbar"
        style="tabbar"
        shrink-mode="expand"
        select-mode="always"
        aria-label="Screens"
        @change=${({ target }: Event) => this.#show((target as ElmToolbar).value)}
      >
        ${SCREENS.map(
          (screen) =>
            html`<elm-toolbar-item value=${screen} ?selected=${screen === 'b'}
              >Screen ${screen.toUpperCase()}</elm-toolbar-item
            >`,
        )}
      </elm-toolbar>
      <form slot="pages" style="position: relative; margin: 0">
        <elm-layout id="screen-a" style=${PAGE} .file=${file} group="page/a" hidden></elm-layout>
        <elm-layout id="screen-b" style=${PAGE} .file=${file} group="page/b"
          >${this.#choices('a')}${this.#choices('c')}</elm-layout
        >
        <elm-layout id="screen-c" style=${PAGE} .file=${file} group="page/c" hidden></elm-layout>
      </form>
    </elm-layout>`;
  }
}

customElements.define('layout-transitions', LayoutTransitions);
