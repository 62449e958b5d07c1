import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { specimenOf } from '../specimens.ts';
import { toolStyles } from '../tool-styles.ts';
import { browserStyles } from './browser-styles.ts';
import { droppedFiles, openFile, pickedFiles, topFiles, type Files, type Report } from './dropped-files.ts';
import './group-list.ts';
import type { Choice } from './group-list.ts';
import './group-stage.ts';
import { BUILT_IN, LAYERS, ThemeStack, type Layer, type Shelf } from './theme-stack.ts';

const NO_REPORT: Report = { errors: [], warnings: [] };

const describe = ({ name, layer }: Shelf): string =>
  layer === 'built-in' ? 'the built-in theme' : `the ${layer} ${name}`;
const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** Lists the groups of a stack of theme files, and runs the one that is chosen. */
export class ThemeBrowser extends LitElement {
  static override styles = [toolStyles, browserStyles];
  static override properties = {
    stack: { attribute: false },
    acceptsFiles: { type: Boolean, attribute: 'accepts-files' },
    only: {},
    report: { attribute: false },
    scale: { type: Number },
    mirrored: { type: Boolean },
    query: { state: true },
    choice: { state: true },
    progress: { state: true },
  };

  declare stack: ThemeStack;
  declare acceptsFiles: boolean;
  /** The name of the one file whose groups are listed. Without it, all are. */
  declare only: string | undefined;
  /** What the last build or load had to say. */
  declare report: Report;
  declare scale: number;
  declare mirrored: boolean;
  declare query: string;
  declare choice: Choice | undefined;
  declare progress: string | undefined;

  /** The last files that were given, the themes that they hold, and the one of those that is open. */
  #given?: { files: Files; tops: string[]; top: string };
  #listening?: AbortController;

  constructor() {
    super();
    Object.assign(this, { stack: new ThemeStack(), report: NO_REPORT, scale: 1, mirrored: false, query: '' });
  }

  /** Shows a group of a file: by default its first widget style, or else its first group. */
  select(shelf: string, group?: string): void {
    const names = [...(this.stack.shelves.find(({ name }) => name === shelf)?.groups.keys() ?? [])].sort();
    const plain = names.filter((name) => specimenOf(name)?.style === 'default');
    group ??= plain.find((name) => name.endsWith('/base/default')) ?? plain[0] ?? names.find(specimenOf) ?? names[0];
    this.choice = group === undefined ? undefined : { shelf, group };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    this.stack.addEventListener('change', () => this.requestUpdate(), { signal });
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      this.addEventListener(type, this.#onDrag, { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  #onDrag(event: DragEvent): void {
    if (!this.acceptsFiles || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.toggleAttribute('dragging', event.type === 'dragover');
    if (event.type === 'drop') this.#take(droppedFiles(event.dataTransfer));
  }

  #onPick({ target }: Event): void {
    const input = target as HTMLInputElement;
    this.#take(pickedFiles([...input.files!]));
    // So that the same file can be picked again after it has changed.
    input.value = '';
  }

  /** A failure is shown, and leaves the files that are open as they were. */
  async #attempt(work: () => Promise<unknown>): Promise<void> {
    this.report = NO_REPORT;
    this.progress = 'Reading…';
    await work().catch((error: Error) => (this.report = { errors: [error.message], warnings: [] }));
    this.progress = undefined;
  }

  #take(given: Files | Promise<Files>): void {
    void this.#attempt(async () => {
      const files = await given;
      const tops = await topFiles(files);
      if (!tops[0]) throw new Error('None of these files is an .edc, .edjz or .edj.');
      this.#given = { files, tops, top: tops[0] };
      await this.#open(tops[0]);
    });
  }

  async #open(top: string, inPlaceOf?: string): Promise<void> {
    const { file, ...report } = await openFile(this.#given!.files, top, (text) => (this.progress = text));
    this.#given!.top = top;
    this.report = report;
    if (!file) return;
    await this.stack.put({ name: top, layer: 'overlay', file });
    if (inPlaceOf) await this.stack.remove(inPlaceOf);
    this.query = '';
    this.select(top);
  }

  #picker(): TemplateResult {
    const pick = (id: string) => (): void => this.renderRoot.querySelector<HTMLElement>(id)!.click();
    const { tops = [], top } = this.#given ?? {};
    const switchTo = (event: Event): unknown => this.#attempt(() => this.#open(valueOf(event), top));
    return html`<div class="drop">
      <p class="muted" role="status">${this.progress ?? 'Drop an .edj, an .edjz or a folder of EDC'}</p>
      <button @click=${pick('#files')}>Open a file</button>
      <button @click=${pick('#folder')}>Open a folder</button>
      <input id="files" type="file" multiple hidden @change=${this.#onPick} />
      <input id="folder" type="file" webkitdirectory hidden @change=${this.#onPick} />
      <select id="top" aria-label="Top file" ?hidden=${tops.length < 2} @change=${switchTo}>
        ${tops.map((path) => html`<option .selected=${live(path === top)}>${path}</option>`)}
      </select>
    </div>`;
  }

  #shelf({ name, layer }: Shelf): TemplateResult {
    const title = html`<span title=${name}>${name}</span>`;
    if (layer === 'built-in' || !this.acceptsFiles) return html`<li>${title}<span class="muted">${layer}</span></li>`;
    const move = (event: Event): unknown => this.#attempt(() => this.stack.move(name, valueOf(event) as Layer));
    return html`<li>
      ${title}
      <select aria-label="Layer of ${name}" @change=${move}>
        ${LAYERS.map((one) => html`<option .selected=${live(one === layer)}>${one}</option>`)}
      </select>
      <button aria-label="Remove ${name}" @click=${() => this.stack.remove(name)}>✕</button>
    </li>`;
  }

  #report(): unknown {
    const { errors, warnings } = this.report;
    const list = (texts: string[]): unknown => texts.map((text) => html`<pre>${text}</pre>`);
    if (errors.length > 0) return html`<div id="report" role="alert"><div class="error">${list(errors)}</div></div>`;
    if (warnings.length === 0) return nothing;
    return html`<details id="report" class="warning" ?open=${warnings.length < 3}>
      <summary>Warnings: ${warnings.length}</summary>
      ${list(warnings)}
    </details>`;
  }

  #stage(): TemplateResult {
    const holders = this.choice ? this.stack.holdersOf(this.choice.group) : [];
    const shelf = holders.find(({ name }) => name === this.choice?.shelf);
    if (!shelf) return html`<p class="empty muted">There is no group to show.</p>`;
    const { group } = this.choice!;
    const [first, ...hidden] = holders;
    const rivals =
      first !== shelf
        ? html`<span class="warning">Widgets do not see it: they get the one in ${describe(first!)}.</span>`
        : hidden.length > 0
          ? `It hides the one in ${hidden.map(describe).join(' and ')}.`
          : nothing;
    return html`<header>
        <h2>${group}</h2>
        <p id="origin" class="muted">From ${describe(shelf)}. ${rivals}</p>
      </header>
      <group-stage
        .file=${shelf.groups.get(group)}
        .group=${group}
        .theme=${this.stack.theme}
        .scale=${this.scale}
        .mirrored=${this.mirrored}
      ></group-stage>`;
  }

  protected override willUpdate(): void {
    const { choice, stack } = this;
    const shelf = stack.shelves.find(({ name }) => name === choice?.shelf);
    if (!shelf?.groups.has(choice!.group)) this.select(shelf?.name ?? this.only ?? BUILT_IN);
  }

  protected override render(): TemplateResult {
    const { shelves } = this.stack;
    const listed = shelves.filter(({ name }) => name === this.only || (this.acceptsFiles && !this.only));
    return html`<aside>
        ${this.acceptsFiles ? this.#picker() : nothing}
        <h3>Order of look-up</h3>
        <ol>
          ${shelves.map((shelf) => this.#shelf(shelf))}
        </ol>
        <input
          id="search"
          type="search"
          placeholder="Search groups"
          aria-label="Search groups"
          .value=${live(this.query)}
          @input=${(event: Event) => (this.query = valueOf(event))}
        />
        <group-list
          .shelves=${guard([shelves, this.only], () => listed)}
          .query=${this.query}
          .choice=${this.choice}
          @choose=${({ detail }: CustomEvent<Choice>) => (this.choice = detail)}
        ></group-list>
      </aside>
      <main>${this.#report()} ${this.#stage()}</main>`;
  }
}

customElements.define('theme-browser', ThemeBrowser);

declare global {
  interface HTMLElementTagNameMap {
    'theme-browser': ThemeBrowser;
  }
}
