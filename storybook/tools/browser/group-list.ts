import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Shelf } from './theme-stack.ts';

const ROW_HEIGHT = 22;
const KEY_STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -15,
  PageDown: 15,
  Home: -Infinity,
  End: Infinity,
};

export interface Choice {
  /** The name of a shelf. */
  shelf: string;
  group: string;
}

/** A heading, or a group. */
type Row = string | Choice;

/** The groups whose names hold every word of a query. Only the rows in view have elements. It fires "choose". */
export class GroupList extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: 100% / 100%;
      min-height: 0;
    }
    [role='listbox'] {
      overflow-y: auto;
      outline-offset: -2px;
    }
    .rows {
      position: relative;
    }
    .rows > div {
      position: absolute;
      inset-inline: 0;
      padding: 0 10px;
      overflow: hidden;
      font: 12px / ${ROW_HEIGHT}px var(--mono);
      white-space: nowrap;
      /* Names differ at their ends, so a long one loses its start. */
      direction: rtl;
      text-align: left;
      text-overflow: ellipsis;
    }
    .rows > .heading {
      color: var(--muted);
      font: 600 11px / ${ROW_HEIGHT}px var(--sans);
    }
    [role='option']:hover {
      background: var(--wash);
      cursor: pointer;
    }
    [role='option'][aria-selected='true'] {
      background: #2f62e9;
      color: white;
    }
  `;
  static override properties = { shelves: {}, query: {}, choice: {} };

  declare shelves: Shelf[];
  declare query: string;
  declare choice: Choice | undefined;

  #rows: Row[] = [];
  #choices: Choice[] = [];
  #chosen?: Choice;

  get #box(): HTMLElement | null {
    return this.renderRoot.querySelector('[role=listbox]');
  }

  #choose(detail: Choice | undefined): void {
    if (detail) this.dispatchEvent(new CustomEvent('choose', { detail }));
  }

  #onKey(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const at = this.#choices.indexOf(this.#chosen!) + step;
    this.#choose(this.#choices[Math.min(Math.max(at, 0), this.#choices.length - 1)]);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('shelves') || changed.has('query')) {
      const words = this.query.toLowerCase().split(/[\s*]+/);
      const matches = (group: string): boolean => words.every((word) => group.toLowerCase().includes(word));
      this.#rows = this.shelves.flatMap(({ name, groups }) => {
        const found = [...groups.keys()].filter(matches).sort();
        const count = found.length === groups.size ? groups.size : `${found.length} of ${groups.size}`;
        return [`${name} · ${count}`, ...found.map((group) => ({ shelf: name, group }))];
      });
      this.#choices = this.#rows.filter((row) => typeof row !== 'string');
    }
    this.#chosen = this.#choices.find(
      ({ shelf, group }) => shelf === this.choice?.shelf && group === this.choice.group,
    );
  }

  protected override updated(changed: PropertyValues): void {
    const box = this.#box!;
    if (changed.has('query')) box.scrollTop = 0;
    if (!changed.has('choice') || !this.#chosen) return;
    const top = this.#rows.indexOf(this.#chosen) * ROW_HEIGHT;
    box.scrollTop = Math.min(Math.max(box.scrollTop, top + 2 * ROW_HEIGHT - box.clientHeight), top - ROW_HEIGHT);
  }

  #row(row: Row, index: number): TemplateResult {
    const place = styleMap({ top: `${index * ROW_HEIGHT}px` });
    if (typeof row === 'string')
      return html`<div class="heading" aria-hidden="true" style=${place}><bdi>${row}</bdi></div>`;
    return html`<div
      id="row-${index}"
      role="option"
      aria-selected=${row === this.#chosen}
      aria-setsize=${this.#choices.length}
      aria-posinset=${this.#choices.indexOf(row) + 1}
      title="${row.group} in ${row.shelf}"
      style=${place}
      @click=${() => this.#choose(row)}
    >
      <bdi>${row.group}</bdi>
    </div>`;
  }

  protected override render(): TemplateResult {
    // The list is never taller than the screen, so it need not be measured.
    const count = Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + 10;
    const first = Math.max(
      0,
      Math.min(Math.floor((this.#box?.scrollTop ?? 0) / ROW_HEIGHT) - 5, this.#rows.length - count),
    );
    return html`<div
      role="listbox"
      tabindex="0"
      aria-label="Groups"
      aria-activedescendant=${this.#chosen ? `row-${this.#rows.indexOf(this.#chosen)}` : ''}
      @scroll=${() => this.requestUpdate()}
      @keydown=${this.#onKey}
    >
      <div class="rows" style=${styleMap({ height: `${this.#rows.length * ROW_HEIGHT}px` })}>
        ${this.#rows.slice(first, first + count).map((row, index) => this.#row(row, first + index))}
      </div>
    </div>`;
  }
}

customElements.define('group-list', GroupList);
