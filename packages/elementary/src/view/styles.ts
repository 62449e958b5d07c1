import { css } from '@lit/reactive-element';

/** The focus ring takes the page's accent, made dark or light enough to stand out from the page. */
// prettier-ignore
export const focusColor = css`var(--edje-focus,light-dark(oklch(from var(--edje-accent,#2f62e9) min(l,.57) c h),oklch(from var(--edje-accent,#8fb0ff) max(l,.764) min(c,.12) h)))`;

/**
 * What every widget's shadow root adopts. The host has no margin, padding or border, which a CSS reset would undo. One
 * whose group has no baseline would stand on its bottom edge, above its neighbours, so it is centred on the line. A
 * control beside the group takes the pointer only at its middle, where test tools click, so the group hears the rest.
 * Firefox gives no focus and no click for a press on slotted text that moves as it is pressed, so there its part takes it.
 */
// prettier-ignore
export const widgetStyles = css`
:host{display:inline-grid;grid-template:100%/100%;position:relative;max-width:100%;break-inside:avoid;outline:0;-webkit-tap-highlight-color:transparent}
:host(:state(no-baseline)){vertical-align:middle}
:host([hidden]){display:none!important}
::slotted(:is(svg,img)[slot]){min-width:100%;min-height:100%;object-fit:contain}
.holder,.beside{all:unset;outline:0}
.holder{display:flex;flex:auto;min-width:0}
.beside{position:absolute;z-index:1;inset-block:0;inset-inline-start:0;width:min(1em,100%);clip-path:inset(calc(50% - 2px))}
.cover{position:absolute;pointer-events:none;outline:0;z-index:1}
:host(:focus-visible),:host(:focus-visible) .ring,.cover:focus-visible,.holder:focus-visible,#control:focus-visible~.ring,#control:focus-visible .ring,#control:focus-visible~* .ring,:host(:not(:state(ring))) .beside:focus-visible~*{outline:2px solid ${focusColor};outline-offset:2px}
:host(:state(ring)),:host(:state(ring)) .holder{outline:0}
:host(:focus-visible) .ring{outline-offset:inherit}
@supports (-moz-appearance:none){
.holder:is(button,a,[role=button],[role=combobox],[role=radio],[role=tab]) slot:not([name]){pointer-events:none}
.holder:is(button,a,[role=button],[role=combobox],[role=radio],[role=tab]) slot:not([name])::slotted(*){pointer-events:auto}}
@media (forced-colors:active){:host{color-scheme:light dark}}`;

/** For a widget whose shadow root holds nothing in flow but its group. A flex box is quicker than a grid, and lighter. */
// prettier-ignore
export const loneGroupStyles = css`:host{display:inline-flex}`;
