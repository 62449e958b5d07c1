import { css } from 'lit';

/** The tools use the browser's own controls, so that a broken theme cannot break them. */
export const toolStyles = css`
  :host {
    background: var(--page);
    color: var(--ink);
    font: 13px/1.45 var(--sans);
    direction: ltr;
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h2,
  h3,
  p {
    margin: 0;
  }
  h3 {
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  code,
  pre {
    font: 12px/1.5 var(--mono);
  }
  button,
  select,
  input:not([type='checkbox']) {
    min-width: 0;
    height: 28px;
    padding: 0 8px;
    border: 1px solid var(--edge);
    border-radius: 6px;
    background: var(--page);
    color: inherit;
    font: inherit;
  }
  button {
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    background: var(--wash);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  button.primary {
    border-color: transparent;
    background: #2f62e9;
    color: white;
  }
  input[type='checkbox'] {
    margin: 0;
    accent-color: #2f62e9;
  }
  label {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    white-space: nowrap;
  }
  :is(button, select, input):focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
    padding: 8px 14px;
    border-bottom: 1px solid var(--line);
  }
  .push {
    margin-left: auto;
  }
  .muted {
    color: var(--muted);
  }
  .dotted {
    background: radial-gradient(var(--line) 1px, transparent 1px) 0 0 / 16px 16px;
  }
  .error {
    color: var(--bad);
  }
  .warning {
    color: var(--warn);
  }
`;
