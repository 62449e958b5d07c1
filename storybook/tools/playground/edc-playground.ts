import { writeEdjz } from '@elementary-dom/archive/edjz';
import { compileEdc, memoryHost, summarize, type Diagnostic } from '@elementary-dom/edc';
import { listGroups, type EdjeFile, type Theme } from '@elementary-dom/elementary';
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import custom from '../../../themes/custom/custom.edc?raw';
import { specimenOf } from '../specimens.ts';
import { toolStyles } from '../tool-styles.ts';
import { EdcEditor } from './editor.ts';
import { playgroundStyles } from './playground-styles.ts';
import starter from './starter.edc?raw';

const EXAMPLES: Record<string, string> = { 'A plain button': starter, 'A button and a check, with motion': custom };
const STORAGE_KEY = 'elementary-dom playground';
const TYPING_MILLISECONDS = 200;

/** A browser may refuse storage. The playground then works, and forgets. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function download(name: string, contents: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** An EDC editor beside the widgets that it styles. */
export class EdcPlayground extends LitElement {
  static override styles = [toolStyles, playgroundStyles];
  static override properties = { theme: { attribute: false }, file: { state: true }, diagnostics: { state: true } };

  /** What is built goes on top of this theme, as an overlay. */
  declare theme: Theme;
  /** The last good build. */
  declare file: EdjeFile | undefined;
  declare diagnostics: Diagnostic[] | undefined;

  #editor?: EdcEditor;
  #timer?: ReturnType<typeof setTimeout>;
  #builds = Promise.resolve();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.#editor?.destroy();
    this.#editor = undefined;
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('theme')) return;
    const text = withStorage((storage) => storage.getItem(STORAGE_KEY)) || starter;
    this.#editor ??= new EdcEditor(this.renderRoot.querySelector('#editor')!, text, () => this.#onEdit());
    this.#buildIn(0);
  }

  #onEdit(): void {
    withStorage((storage) => storage.setItem(STORAGE_KEY, this.#editor!.text));
    this.#buildIn(TYPING_MILLISECONDS);
  }

  #buildIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#builds = this.#builds.then(() => this.#build())), milliseconds);
  }

  async #build(): Promise<void> {
    const { theme } = this;
    const text = this.#editor?.text ?? '';
    const diagnostics: Diagnostic[] = [];
    try {
      const result = await compileEdc('theme.edc', memoryHost([['theme.edc', text]]));
      diagnostics.push(...result.diagnostics);
      if (result.file) {
        await theme.addOverlay(result.file);
        if (this.file) theme.removeOverlay(this.file);
        this.file = result.file;
      }
    } catch (error) {
      diagnostics.push({ severity: 'error', message: (error as Error).message, notes: [] });
    }
    // Otherwise another build is coming, and these lines and columns are out of date.
    if (text === this.#editor?.text) this.#editor.mark((this.diagnostics = diagnostics));
  }

  #loadExample({ target }: Event): void {
    const select = target as HTMLSelectElement;
    this.#editor!.text = EXAMPLES[select.value]!;
    select.selectedIndex = 0;
  }

  async #downloadBuild(): Promise<void> {
    await (this.#builds = this.#builds.then(() => this.#build()));
    if (!this.#count('error')) download('theme.edjz', writeEdjz(this.file!));
  }

  #count(kind: Diagnostic['severity']): number {
    return this.diagnostics?.filter(({ severity }) => severity === kind).length ?? 0;
  }

  #status(): TemplateResult {
    const kind = (['error', 'warning'] as const).find((one) => this.#count(one) > 0);
    const text = kind ? `${this.#count(kind)} ${kind}${this.#count(kind) > 1 ? 's' : ''}` : this.file && 'It builds';
    return html`<span id="status" role="status" class=${kind ?? ''}>${text}</span>`;
  }

  #figure(group: string): TemplateResult {
    const markup =
      specimenOf(group)?.markup ?? html`<elm-layout class="bare" .file=${this.file} group=${group}></elm-layout>`;
    return html`<figure>
      <div>${markup}</div>
      <figcaption dir="ltr"><code class="muted">${group}</code></figcaption>
    </figure>`;
  }

  protected override render(): TemplateResult {
    const hasErrors = this.#count('error') > 0;
    const groups = this.file ? listGroups(this.file) : [];
    return html`<div class="bar">
        <h2>Playground</h2>
        ${this.#status()}
        <select class="push" aria-label="Load an example" @change=${this.#loadExample}>
          <option hidden>Load an example…</option>
          ${Object.keys(EXAMPLES).map((name) => html`<option>${name}</option>`)}
        </select>
        <button id="source" @click=${() => download('theme.edc', this.#editor!.text)}>Download .edc</button>
        <button id="download" class="primary" ?disabled=${hasErrors || !this.file} @click=${this.#downloadBuild}>
          Download .edjz
        </button>
      </div>
      <div id="editor"></div>
      <div class="side">
        <div id="widgets" class="dotted ${hasErrors ? 'stale' : ''}">
          <elm-theme .theme=${this.theme}>${repeat(groups, String, (group) => this.#figure(group))}</elm-theme>
        </div>
        <div id="problems">
          ${this.diagnostics?.map(
            (one) =>
              html`<button class=${one.severity} @click=${() => this.#editor!.goTo(one)}>
                ${one.location && `Line ${one.location.line}:`} ${summarize(one)}
              </button>`,
          )}
        </div>
      </div>`;
  }
}

customElements.define('edc-playground', EdcPlayground);
