import { css } from 'lit';

export const playgroundStyles = css`
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
  }
  .bar {
    grid-column: 1 / -1;
  }
  h2 {
    font-size: 15px;
  }
  #status {
    color: var(--good);
  }
  #status.error {
    color: var(--bad);
  }
  #status.warning {
    color: var(--warn);
  }
  .side {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--line);
  }
  #widgets {
    display: grid;
    flex: 1 1 0;
    align-content: safe center;
    gap: 36px;
    padding: 24px;
    overflow: auto;
    contain: paint;
  }
  #widgets.stale {
    opacity: 0.5;
  }
  figure {
    margin: 0;
    text-align: center;
  }
  figure > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 16px;
    margin-bottom: 12px;
  }
  figure .bare {
    min-width: 200px;
    min-height: 140px;
  }
  #problems {
    max-height: 40%;
    overflow: auto;
  }
  #problems button {
    display: block;
    width: 100%;
    height: auto;
    padding: 8px 14px;
    border-color: var(--line);
    border-width: 1px 0 0;
    border-radius: 0;
    text-align: left;
    white-space: normal;
  }
  #problems .error {
    background: var(--bad-wash);
    color: var(--bad);
  }
  #problems .warning {
    color: var(--warn);
  }

  #editor .cm-editor {
    height: 100%;
    outline: 0;
  }
  #editor .cm-scroller {
    font: 13px/1.55 var(--mono);
  }
  #editor :is(.cm-gutters, .cm-panels, .cm-tooltip) {
    border-color: var(--line);
    background: var(--panel);
    color: var(--muted);
  }
  #editor :is(.cm-activeLine, .cm-activeLineGutter) {
    background: rgb(128 140 170 / 10%);
  }
  #editor .cm-cursor {
    border-color: var(--ink);
  }
  #editor .cm-selectionBackground {
    background: light-dark(#bfd1fd, #2c4790);
  }
  .tok-comment {
    color: var(--muted);
    font-style: italic;
  }
  .tok-keyword {
    color: light-dark(#7c2fd0, #cfa6ff);
  }
  .tok-propertyName {
    color: var(--accent);
  }
  .tok-string {
    color: var(--good);
  }
  .tok-number,
  .tok-atom {
    color: var(--warn);
  }
  .tok-meta {
    color: var(--bad);
  }
`;
