import { css } from 'lit';

export const browserStyles = css`
  :host {
    position: relative;
    display: grid;
    grid-template: 100% / clamp(200px, 25%, 340px) minmax(0, 1fr);
    height: 100%;
  }
  :host([dragging])::after {
    content: 'Drop an .edj, an .edjz or a folder of EDC';
    position: absolute;
    inset: 10px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--wash) 90%, transparent);
    color: var(--accent);
    font-size: 18px;
    pointer-events: none;
  }
  aside {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 12px 10px 0;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  .drop {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 6px;
    padding: 10px;
    border: 1px dashed var(--edge);
    border-radius: 10px;
    text-align: center;
  }
  .drop p {
    width: 100%;
  }
  ol {
    margin: 0 0 6px;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 28px;
  }
  li > :first-child {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  li :is(select, button) {
    height: 24px;
    padding: 0 4px;
  }
  li button {
    border: 0;
    background: none;
  }
  group-list {
    flex: 1 1 0;
    margin: 0 -10px;
  }
  main {
    display: flex;
    flex-direction: column;
  }
  main > header {
    padding: 12px 14px 0;
  }
  h2 {
    font: 600 16px/1.5 var(--mono);
    overflow-wrap: anywhere;
  }
  group-stage {
    flex: 1 1 0;
  }
  .empty {
    margin: auto;
  }
  #report {
    flex: none;
    max-height: 35%;
    padding: 8px 14px;
    overflow: auto;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  #report:has(.error) {
    background: var(--bad-wash);
  }
  #report pre {
    margin: 4px 0;
  }
  summary {
    cursor: pointer;
  }
  @media (max-width: 700px) {
    :host {
      grid-template: auto auto / minmax(0, 1fr);
      overflow: auto;
    }
    aside {
      border-right: 0;
      border-bottom: 1px solid var(--line);
    }
    group-list {
      flex-basis: 140px;
    }
    group-stage {
      flex: none;
    }
    #report {
      max-height: 200px;
    }
  }
`;
