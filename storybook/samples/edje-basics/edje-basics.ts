import {
  EdjeObject,
  edjeSettings,
  loadErrorString,
  type EdjeLoadError,
  type Rect,
  type Size,
} from '@elementary-dom/elementary';
import { html, type TemplateResult } from 'lit';
import { LightElement } from '../../tools/light-element.ts';
import file from './edje-basics.edc';

const HELP = "Keys: s changes the global scale, r the object's own, h prints this, and Esc ends the sample.";
const SIDE = 260;

const size = ({ width, height }: Size): string => `${width} × ${height}`;
const rect = (box: Rect): string => `${size(box)} at ${box.x}, ${box.y}`;

export class EdjeBasics extends LightElement {
  edje?: EdjeObject;
  #lines: string[] = [];
  /** 0 follows the global scale. */
  #ownScale = 0;
  /** The global scale to put back, once a key has changed it. */
  #pageScale?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#end();
  }

  protected override firstUpdated(): void {
    queueMicrotask(() => this.#start());
  }

  protected override updated(): void {
    const log = this.querySelector('[role=log]')!;
    log.scrollTop = log.scrollHeight;
  }

  #print(...lines: string[]): void {
    this.#lines.push(...lines);
    this.requestUpdate();
  }

  #start(): void {
    this.#end();
    this.#lines = [];
    try {
      new EdjeObject(file, 'unexistant_group').destroy();
    } catch (error) {
      this.#print(`Could not load 'unexistant_group': ${loadErrorString((error as EdjeLoadError).code)}`);
    }
    const edje = (this.edje = new EdjeObject(file, 'example_group'));
    edje.resize(SIDE, SIDE);
    edje.mount(this.querySelector('#object')!);
    const part = edje.part('part_one');
    this.#print(
      "Loaded 'example_group'",
      `Data 'example_data': ${edje.data('example_data')}`,
      `'part_one' exists: ${part ? 'yes' : 'no'}`,
      `Its geometry: ${rect(part!.geometry)}`,
      `Its colour: ${part!.color.join(' ')}`,
      `Declared maximum: ${size(edje.declaredMax)}`,
      `Declared minimum: ${size(edje.declaredMin)}`,
      `Calculated minimum: ${size(edje.minSize())}`,
      `Restricted minimum: ${size(edje.minSize({ width: 500, height: 500 }))}`,
      `Extents of the parts: ${rect(edje.partsExtents())}`,
      HELP,
    );
  }

  #end(): void {
    this.edje?.destroy();
    if (this.#pageScale) edjeSettings.scale = this.#pageScale;
    this.edje = this.#pageScale = undefined;
    this.#ownScale = 0;
  }

  #onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (!this.edje || ctrlKey || metaKey || altKey || key === 'Tab' || key === 'Shift') return;
    // Storybook has shortcuts of its own on these keys.
    event.stopPropagation();
    if (key === 's') {
      this.#pageScale ??= edjeSettings.scale;
      edjeSettings.scale = edjeSettings.scale === 1 ? 2 : 1;
      this.#print(`Global scale: ${edjeSettings.scale}`);
    } else if (key === 'r') {
      this.edje.scale = this.#ownScale = (this.#ownScale + 1) % 3;
      this.#print(`Object's scale: ${this.#ownScale}${this.#ownScale ? '' : ', which follows the global one'}`);
    } else if (key === 'Escape') {
      this.#end();
      this.#print('Ended');
    } else this.#print(...(key === 'h' ? [] : [`Unhandled key: ${key}`]), HELP);
  }

  protected override render(): TemplateResult {
    return html`<div class="row" style="align-items: start; margin-bottom: 20px">
      <div class="stack">
        <div
          id="window"
          class="screen"
          tabindex="0"
          role="application"
          aria-label="The sample's window"
          style="margin: 0; padding: 20px; background: white"
          @keydown=${this.#onKey}
        >
          <div id="object" style="width: 260px; height: 260px; outline: 2px solid red"></div>
        </div>
        <span>Click it, then press <kbd>s</kbd> <kbd>r</kbd> <kbd>h</kbd> or <kbd>Esc</kbd></span>
        <elm-button @click=${this.#start}>Start again</elm-button>
      </div>
      <pre role="log" tabindex="0" style="flex: 1 1 300px; height: 272px; white-space: pre-wrap">
${this.#lines.join('\n')}</pre>
    </div>`;
  }
}

customElements.define('edje-basics', EdjeBasics);
