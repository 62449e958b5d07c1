// The three panels under the stage.
import type { EdjePart } from '@elementary-dom/elementary';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { StagedGroup } from './staged-group.ts';

const stateName = ({ name, value }: { name: string; value: number }): string => (value ? `${name} ${value}` : name);

function partDetails({ model }: StagedGroup, part: EdjePart, index: number): TemplateResult {
  const current = stateName(part.state);
  const states = model.parts[index]!.descriptions.map(stateName);
  const setText = ({ target }: Event): void => void (part.text = (target as HTMLInputElement).value);
  return html`<tr class="details">
    <td colspan="4">
      <p>
        <span class="muted">States</span>
        ${states.map((state) => html`<code class=${state === current ? 'state current' : 'state'}>${state}</code>`)}
      </p>
      <p><span class="muted">Colour</span> <code>${part.color.join(' ')}${part.visible ? '' : ', hidden'}</code></p>
      ${part.drag ? html`<p><span class="muted">Drag</span> <code>${part.drag.x.toFixed(3)} ${part.drag.y.toFixed(3)}</code></p>` : nothing}
      ${part.type.startsWith('TEXT') ? html`<label><span class="muted">Text</span><input .value=${live(part.text ?? '')} @input=${setText} /></label>` : nothing}
    </td>
  </tr>`;
}

export function partsPanel(
  staged: StagedGroup,
  chosen: string | undefined,
  choose: (name?: string) => void,
): TemplateResult {
  const rows = staged.edje.parts.map((part, index) => {
    const { name, type, state, visible } = part;
    const { x, y, width, height } = part.geometry;
    const isChosen = name === chosen;
    return html`<tr
        data-part=${name}
        class=${visible ? '' : 'muted'}
        @click=${() => choose(isChosen ? undefined : name)}
      >
        <td><button aria-expanded=${isChosen} title=${name}>${name}</button></td>
        <td class="muted">${type.toLowerCase()}</td>
        <td>${stateName(state)}</td>
        <td>${x},${y} ${width}×${height}</td>
      </tr>
      ${isChosen ? partDetails(staged, part, index) : nothing}`;
  });
  return html`<section id="parts">
    <header>
      <h3>Parts</h3>
      <span class="muted">bottom to top</span>
    </header>
    <div class="scroll">
      <p class="muted" id="layout-path">This group is ${staged.layoutPath}.</p>
      <table>
        <tr>
          <th>Name</th>
          <th>Type</th>
          <th>State</th>
          <th>Geometry</th>
        </tr>
        ${rows}
      </table>
    </div>
  </section>`;
}

export function signalsPanel({ edje, signals }: StagedGroup): TemplateResult {
  function send(event: SubmitEvent): void {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    edje.emit(fields.get('emission') as string, fields.get('source') as string);
  }
  return html`<section id="signals">
    <header><h3>Send a signal</h3></header>
    <div class="scroll">
      ${signals.map(
        ({ emission, source }) =>
          html`<button class="line" @click=${() => edje.emit(emission, source)}>
            ${emission} <span class="muted">${source}</span>
          </button>`,
      )}
      ${signals.length === 0 ? html`<p class="line muted">No program listens.</p>` : nothing}
    </div>
    <form @submit=${send}>
      <input name="emission" placeholder="signal" aria-label="Signal" required />
      <input name="source" placeholder="source" aria-label="Source" />
      <button>Send</button>
    </form>
  </section>`;
}

export function logPanel(staged: StagedGroup, onChange: () => void): TemplateResult {
  function clear(): void {
    staged.log = [];
    onChange();
  }
  return html`<section id="log">
    <header>
      <h3>Log</h3>
      <label class="push">
        <input
          type="checkbox"
          .checked=${live(staged.logsMoves)}
          @change=${() => (staged.logsMoves = !staged.logsMoves)}
        />
        Moves
      </label>
      <button @click=${clear}>Clear</button>
    </header>
    <div class="scroll" tabindex="0" role="group" aria-label="Signals, the newest first">
      ${staged.log.map(
        ({ time, emission, source }) =>
          html`<p class="line">
            <span class="muted">${time.toFixed(2)}</span> ${emission} <span class="muted">${source}</span>
          </p>`,
      )}
    </div>
  </section>`;
}
