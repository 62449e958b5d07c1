import { EdjeObject, edjeSettings, type ElmGenlist } from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { LightElement } from '../../tools/light-element.ts';
import file from './animation-control.edc';

interface Screen {
  text: string;
  subtext: string;
  group: 'cycle' | 'click';
  control(edje: EdjeObject): HTMLElement;
}

/** `act` gives the button's next label. */
function button(label: string, act: () => string): HTMLElement {
  const element = Object.assign(document.createElement('elm-button'), { label });
  element.addEventListener('click', () => (element.label = act()));
  return element;
}

/** The frame time holds for every object on the page. */
function frameTimeSpinner(): HTMLElement {
  const spinner = document.createElement('elm-spinner');
  Object.assign(spinner, { label: 'Frame time', format: 'Frame time: %1.3f s', min: 0.001, max: 2, step: 0.005 });
  // 0 follows the display.
  spinner.value = edjeSettings.frameTime || 1 / 60;
  spinner.addEventListener('input', () => (edjeSettings.frameTime = spinner.value));
  return spinner;
}

function freezeButton(edje: EdjeObject): HTMLElement {
  let freezes = 0;
  return button('Freeze', () => {
    freezes = freezes ? edje.thaw() : edje.freeze();
    return freezes ? 'Thaw' : 'Freeze';
  });
}

function pauseButton(edje: EdjeObject): HTMLElement {
  return button('Pause', () => {
    edje.playing = !edje.playing;
    return edje.playing ? 'Pause' : 'Play';
  });
}

function animationButton(edje: EdjeObject): HTMLElement {
  return button('Turn animation off', () => {
    edje.animated = !edje.animated;
    return `Turn animation ${edje.animated ? 'off' : 'on'}`;
  });
}

/** A part that is on its way gives the state that it left. */
function stateButton(edje: EdjeObject): HTMLElement {
  return button('Get state', () => {
    const face = edje.part('face')!;
    face.text = face.state.name;
    return 'Get state';
  });
}

const SCREENS: Screen[] = [
  { text: 'Frame time', subtext: 'Longer frames make it jerky', group: 'cycle', control: frameTimeSpinner },
  {
    text: 'Play and pause',
    subtext: 'It goes on where it stopped',
    group: 'cycle',
    control: pauseButton,
  },
  { text: 'Freeze and thaw', subtext: 'Time goes on, unseen', group: 'cycle', control: freezeButton },
  {
    text: 'Animation on and off',
    subtext: 'Parts jump to their end states',
    group: 'click',
    control: animationButton,
  },
  { text: 'Part state', subtext: 'Ask while the face is moving', group: 'click', control: stateButton },
];

const MENU = SCREENS.map(({ text, subtext }) => ({ text, subtext, style: 'double_label' }));

export class AnimationControl extends LightElement {
  edje?: EdjeObject;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.edje?.destroy();
    edjeSettings.frameTime = 0;
  }

  protected override firstUpdated(): void {
    this.querySelector('elm-genlist')!.selectedIndex = 0;
    this.#show(0);
  }

  #show(index: number): void {
    const screen = SCREENS[index];
    if (!screen) return;
    this.edje?.destroy();
    this.edje = new EdjeObject(file, screen.group);
    const holder = Object.assign(document.createElement('div'), { slot: 'animation' });
    const control = Object.assign(screen.control(this.edje), { slot: 'control' });
    this.querySelector('elm-layout')!.replaceChildren(holder, control);
    this.edje.mount(holder);
  }

  protected override render(): TemplateResult {
    return html`<div class="row">
      <elm-genlist
        aria-label="Screens"
        style="width: 280px; height: 400px; margin-bottom: 20px"
        .items=${MENU}
        @change=${({ target }: Event) => this.#show((target as ElmGenlist).selectedIndex)}
      ></elm-genlist>
      <elm-layout class="screen" style="width: 440px; height: 400px" .file=${file} group="screen"></elm-layout>
    </div>`;
  }
}

customElements.define('animation-control', AnimationControl);
