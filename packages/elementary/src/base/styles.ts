import { css } from '@lit/reactive-element';

/** What every widget's shadow root adopts. Nothing here is a margin, padding or border, which a CSS reset would undo. */
export const widgetStyles = css`
  :host {
    display: inline-grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    vertical-align: middle;
    outline: 0;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host(:focus-visible) {
    outline: 2px solid var(--edje-focus, light-dark(#2f62e9, #8fb0ff));
    outline-offset: 2px;
  }
`;
