import { css } from 'lit';

export const stageStyles = css`
  :host {
    display: grid;
    grid-template: auto minmax(120px, 1fr) minmax(0, 40%) / minmax(0, 1fr);
    min-height: 0;
  }
  :host > .error {
    padding: 14px;
  }
  .bar > span {
    display: inline-flex;
    align-items: center;
    gap: 4px;
  }
  input[type='number'] {
    width: 62px;
    padding-right: 2px;
  }
  #pause {
    width: 60px;
  }
  #time {
    min-width: 52px;
    font-variant-numeric: tabular-nums;
  }
  .views {
    display: flex;
    min-height: 0;
  }
  .view {
    position: relative;
    display: grid;
    flex: 3 1 0;
    overflow: auto;
    padding: 40px 24px 24px;
    /* A group may draw far outside its own box. */
    contain: paint;
  }
  .view + .view {
    flex-grow: 2;
    border-left: 1px solid var(--line);
  }
  .view > h3 {
    position: absolute;
    top: 12px;
    left: 14px;
  }
  .view > .warning {
    position: absolute;
    top: 10px;
    right: 14px;
  }
  .view > div {
    margin: auto;
  }
  #widget {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 16px;
  }
  #frame {
    position: relative;
    outline: 1px dashed var(--edge);
    outline-offset: 6px;
  }
  #mount {
    position: absolute;
    inset: 0;
    isolation: isolate;
  }
  .outline {
    position: absolute;
    outline: 1px solid rgb(236 72 153 / 70%);
    outline-offset: -1px;
    pointer-events: none;
  }
  .outline.unseen {
    outline-style: dotted;
  }
  .outline.chosen {
    outline: 2px solid #ec4899;
    background: rgb(236 72 153 / 18%);
  }
  #handle {
    position: absolute;
    top: 100%;
    left: 100%;
    width: 13px;
    height: 13px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--page);
    cursor: nwse-resize;
    touch-action: none;
  }

  .panels {
    display: grid;
    grid-template: 100% / minmax(0, 9fr) minmax(0, 5fr) minmax(0, 5fr);
    min-height: 0;
    border-top: 1px solid var(--line);
  }
  section {
    display: flex;
    flex-direction: column;
  }
  section + section {
    border-left: 1px solid var(--line);
  }
  section > :is(header, form) {
    display: flex;
    flex: 0 0 38px;
    align-items: center;
    gap: 8px;
    padding: 0 12px;
    background: var(--panel);
  }
  section > form {
    gap: 4px;
    padding: 0 6px;
  }
  section > form > button {
    flex: none;
  }
  .scroll {
    flex: 1 1 0;
    overflow: auto;
    font: 12px/22px var(--mono);
    white-space: nowrap;
  }
  .scroll button {
    height: auto;
    padding: 0;
    border: 0;
    border-radius: 0;
    background: none;
    text-align: left;
  }
  .scroll .line {
    display: block;
    min-width: 100%;
    padding: 0 12px;
  }
  #layout-path {
    padding: 0 12px;
  }
  .scroll button.line:hover,
  tr[data-part]:hover,
  tr:has([aria-expanded='true']) {
    background: var(--wash);
    cursor: pointer;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  :is(th, td) {
    padding: 0 0 0 12px;
    text-align: left;
  }
  th {
    color: var(--muted);
    font: 11px/24px var(--sans);
  }
  .details td {
    padding: 6px 12px;
    background: var(--panel);
    white-space: normal;
  }
  .state {
    margin-right: 4px;
    padding: 1px 6px;
    border: 1px solid var(--line);
    border-radius: 9px;
    display: inline-block;
  }
  .state.current {
    border-color: var(--accent);
    color: var(--accent);
  }
  @media (max-width: 700px) {
    :host,
    .views,
    .panels {
      display: block;
    }
    .view + .view,
    section + section {
      border-top: 1px solid var(--line);
      border-left: 0;
    }
    section {
      height: 220px;
    }
  }
`;
