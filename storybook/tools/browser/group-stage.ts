import type { EdjeFile, Size, Theme } from '@elementary-dom/elementary';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { specimenOf } from '../specimens.ts';
import { toolStyles } from '../tool-styles.ts';
import { logPanel, partsPanel, signalsPanel } from './panels.ts';
import { stageStyles } from './stage-styles.ts';
import { StagedGroup } from './staged-group.ts';

const STEP_SECONDS = 1 / 60;
const SPEEDS = [1, 0.5, 0.1];
const LARGEST = 10_000;

const pixels = (lengths: Record<string, number>): unknown =>
  styleMap(Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`])));

/** One group, running, with the controls and panels that look into it. */
export class GroupStage extends LitElement {
  static override styles = [toolStyles, stageStyles];
  static override properties = {
    file: {},
    group: {},
    theme: {},
    scale: {},
    mirrored: {},
    outlines: { state: true },
    chosenPart: { state: true },
    chosenSize: { state: true },
  };

  declare file: EdjeFile;
  declare group: string;
  /** Draws the widget that is shown beside the group. */
  declare theme: Theme;
  declare scale: number;
  declare mirrored: boolean;
  declare outlines: boolean;
  declare chosenPart: string | undefined;
  /** Undefined while it has its natural size. */
  declare chosenSize: Size | undefined;

  staged?: StagedGroup;
  #error?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.staged?.edje.destroy();
    this.staged = undefined;
  }

  #open(): void {
    const old = this.staged;
    old?.edje.destroy();
    this.staged = this.#error = undefined;
    try {
      const staged = (this.staged = new StagedGroup(this.file, this.group, () => this.requestUpdate()));
      if (old) Object.assign(staged.clock, { paused: old.clock.paused, speed: old.clock.speed });
      staged.logsMoves = !!old?.logsMoves;
      staged.addLabel();
    } catch (error) {
      this.#error = (error as Error).message;
    }
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A new build of the same group keeps its size and its chosen part.
    if (changed.has('group')) this.chosenSize = this.chosenPart = undefined;
    if (this.isConnected && (changed.has('file') || changed.has('group') || !(this.staged || this.#error)))
      this.#open();
    if (!this.staged) return;
    const { edje } = this.staged;
    edje.scale = this.scale;
    edje.mirrored = this.mirrored;
    const { width, height } = this.chosenSize ?? this.staged.naturalSize(!!specimenOf(this.group));
    edje.resize(width, height);
  }

  protected override updated(): void {
    const edje = this.staged?.edje;
    if (edje && !edje.element) edje.mount(this.renderRoot.querySelector('#mount')!);
  }

  #resize(size: Partial<Size>): void {
    const { width, height } = { ...this.staged!.edje.size, ...size };
    const bound = (length: number): number => Math.min(Math.max(Math.round(length), 0), LARGEST);
    this.chosenSize = { width: bound(width), height: bound(height) };
  }

  #startResize(down: PointerEvent): void {
    const handle = down.target as HTMLElement;
    const { width, height } = this.staged!.edje.size;
    down.preventDefault();
    handle.setPointerCapture(down.pointerId);
    // The frame is centred, so it grows on both sides.
    handle.onpointermove = ({ clientX, clientY }) =>
      this.#resize({ width: width + 2 * (clientX - down.clientX), height: height + 2 * (clientY - down.clientY) });
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  }

  #number(name: string, value: number, [min, max, step]: number[], use: (value: number) => void): TemplateResult {
    const onChange = ({ target }: Event): void => {
      const { valueAsNumber } = target as HTMLInputElement;
      if (!Number.isNaN(valueAsNumber)) use(Math.min(Math.max(valueAsNumber, min!), max!));
    };
    return html`<input
      type="number"
      aria-label=${name}
      min=${min}
      max=${max}
      step=${step}
      .value=${String(value)}
      @change=${onChange}
    />`;
  }

  #check(name: 'mirrored' | 'outlines', label: string): TemplateResult {
    return html`<label
      ><input
        id=${name}
        type="checkbox"
        .checked=${live(!!this[name])}
        @change=${() => (this[name] = !this[name])}
      />${label}</label
    >`;
  }

  #bar({ edje, clock }: StagedGroup): TemplateResult {
    const pause = (paused: boolean, seconds = 0): void => {
      clock.paused = paused;
      clock.advance(seconds);
      this.requestUpdate();
    };
    return html`<div class="bar">
      <span>
        ${this.#number('Width', edje.size.width, [0, LARGEST, 1], (width) => this.#resize({ width }))} ×
        ${this.#number('Height', edje.size.height, [0, LARGEST, 1], (height) => this.#resize({ height }))}
        <button id="fit" ?disabled=${!this.chosenSize} @click=${() => (this.chosenSize = undefined)}>Fit</button>
      </span>
      <label>Scale ${this.#number('Scale', this.scale, [0.25, 10, 0.25], (scale) => (this.scale = scale))}</label>
      ${this.#check('mirrored', 'Mirror')} ${this.#check('outlines', 'Outlines')}
      <span class="push">
        <span id="time" class="muted">${clock.now.toFixed(3)} s</span>
        <button id="pause" @click=${() => pause(!clock.paused)}>${clock.paused ? 'Play' : 'Pause'}</button>
        <button id="step" title="Go on by 1/60 s" @click=${() => pause(true, STEP_SECONDS)}>Step</button>
        <select
          aria-label="Speed"
          @change=${({ target }: Event) => (clock.speed = Number((target as HTMLSelectElement).value))}
        >
          ${SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === clock.speed}>${speed}×</option>`)}
        </select>
        <button id="restart" @click=${this.#open}>Restart</button>
      </span>
    </div>`;
  }

  #outlines({ edje }: StagedGroup): TemplateResult[] {
    return edje.parts
      .filter(({ name }) => this.outlines || name === this.chosenPart)
      .map(({ name, visible, geometry: { x, y, width, height } }) => {
        const kind = name === this.chosenPart ? 'chosen' : visible ? '' : 'unseen';
        return html`<div class="outline ${kind}" style=${pixels({ left: x, top: y, width, height })}></div>`;
      });
  }

  #widget(): unknown {
    const specimen = specimenOf(this.group);
    if (!specimen) return nothing;
    return html`<div class="view">
      <h3>As a widget</h3>
      <div id="widget" dir=${this.mirrored ? 'rtl' : 'ltr'}>
        <elm-theme .theme=${this.theme} scale=${this.scale}>${keyed(this.group, specimen.markup)}</elm-theme>
      </div>
    </div>`;
  }

  protected override render(): unknown {
    const { staged } = this;
    if (!staged) return html`<p class="error" role="alert">${this.#error}</p>`;
    const { unsupported } = staged.model;
    return html`${this.#bar(staged)}
      <div class="views">
        <div class="view dotted">
          <h3>The group alone</h3>
          ${unsupported.length > 0 ? html`<p class="warning">Left out: ${unsupported.join(', ')}</p>` : nothing}
          <div id="frame" style=${pixels({ ...staged.edje.size })}>
            <div id="mount"></div>
            ${this.#outlines(staged)}
            <div id="handle" title="Drag to resize" @pointerdown=${this.#startResize}></div>
          </div>
        </div>
        ${guard([this.group, this.theme, this.scale, this.mirrored], () => this.#widget())}
      </div>
      <div class="panels">
        ${partsPanel(staged, this.chosenPart, (name) => (this.chosenPart = name))} ${signalsPanel(staged)}
        ${logPanel(staged, () => this.requestUpdate())}
      </div>`;
  }
}

customElements.define('group-stage', GroupStage);
