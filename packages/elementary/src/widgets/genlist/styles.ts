import { css } from '@lit/reactive-element';

export const genlistStyles = css`
  :host {
    contain: size;
    contain-intrinsic-size: 240px 200px;
  }
  .scroller {
    overflow: hidden auto;
    overflow-anchor: none;
    scrollbar-width: thin;
    outline: 0;
    user-select: none;
    -webkit-user-select: none;
  }
  .bare {
    scrollbar-width: none;
  }
  .canvas {
    position: relative;
    overflow: clip;
  }
  .row {
    position: absolute;
    inset-inline: 0;
  }
  :host(:focus-visible) .active::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--edje-focus, light-dark(#2f62e9, #8fb0ff));
    border-radius: 4px;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    .row[aria-selected='true'] {
      outline: 3px double Highlight;
      outline-offset: -3px;
    }
  }
`;
