import { css } from '@lit/reactive-element';

export const toolbarStyles = css`
  :host(:not([vertical])) {
    min-width: 0;
    max-width: 100%;
  }
  :host([vertical]) {
    min-height: 0;
    max-height: 100%;
  }
  .gauge {
    overflow: hidden;
    visibility: hidden;
  }
  :host > * {
    grid-area: 1 / 1;
  }
  .viewport {
    display: grid;
    overflow: hidden;
    scrollbar-width: none;
    outline: 0;
  }
  .viewport.scrolls {
    overflow: auto;
  }
  .row {
    display: grid;
  }
  /* The row that takes its place has no baseline either. */
  #unmeasured {
    contain: layout;
    display: flex;
    justify-content: safe center;
    overflow: auto;
    scrollbar-width: none;
  }
  :host([vertical]) #unmeasured {
    flex-direction: column;
  }
  #unmeasured ::slotted(*) {
    flex: none;
  }
  /* The row that takes its place gives each item whole pixels. */
  :host(:not([vertical])) #unmeasured ::slotted(*) {
    width: calc-size(max-content, round(up, size, 1px));
  }
  ::slotted(:not(elm-toolbar-item, elm-menu, elm-tooltip, elm-ctxpopup)),
  ::slotted(:state(spare)) {
    display: none !important;
  }
  .panel {
    position: absolute;
    inset: 100% 0 -100%;
    z-index: 1;
  }
  :host([vertical]) .panel {
    inset-block: 0;
    inset-inline: 100% -100%;
  }
  .panel[inert] {
    pointer-events: none;
  }
  :host(:not([vertical]):state(rigid)) {
    min-width: max-content;
  }
  :host([vertical]:state(rigid)) {
    min-height: max-content;
  }
`;
