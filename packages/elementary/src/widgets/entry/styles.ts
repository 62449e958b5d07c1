import { css } from '@lit/reactive-element';
import { focusColor } from '../../view/styles.ts';

// The sizer shares a cell with the group. It gives the entry a natural width, and lets it be narrower where there is less room.
// prettier-ignore
const layoutStyles = css`
#box{display:grid;grid-template:100%/100%;flex:auto;position:relative}
#box>*{grid-area:1/1}
#sizer{display:grid;grid-template-columns:minmax(0,calc(var(--size)*var(--scale,1)*.5625em));--size:20;order:1;pointer-events:none}
#row{display:flex;align-items:center;gap:.25em;contain:inline-size}
#text{display:flex;flex:auto;align-self:stretch;min-width:0}
.guided::placeholder{opacity:0}
:host(:not(:state(ring))) #box:has(#control:focus),:host(:focus) .ring{outline:2px solid ${focusColor}}
:host([clearable]) ::-webkit-search-cancel-button{display:none}
:host([revealable]) ::-ms-reveal{display:none}`;

// The buttons' grey stands out from a light field and from a dark one, whatever the theme.
// prettier-ignore
const actionStyles = css`
.action{all:unset;position:relative;flex:none;width:1.5em;height:1.5em;margin-block:-.75em;border-radius:.25em;color:var(--edje-fg-muted,#7d8492);cursor:pointer}
.action:disabled{visibility:hidden}
.action:hover{background:#8883}
.action:focus-visible{outline:2px solid ${focusColor};outline-offset:-2px}
.action::before,.action::after{position:absolute;inset:0;margin:auto;box-sizing:border-box;forced-color-adjust:preserve-parent-color}
#clear::before{content:"";width:.75em;height:.75em;background:currentColor;clip-path:polygon(0 11%,11% 0,50% 39%,89% 0,100% 11%,61% 50%,100% 89%,89% 100%,50% 61%,11% 100%,0 89%,39% 50%)}
#reveal::before{content:"";width:.9em;height:.9em;border:.1em solid;border-radius:80% 5%;rotate:45deg;background:radial-gradient(currentColor .15em,#0000 .19em)}
#reveal[aria-pressed=true]::after{content:"";width:1.25em;height:.1em;background:currentColor;rotate:45deg}`;

export const entryStyles = [layoutStyles, actionStyles];
