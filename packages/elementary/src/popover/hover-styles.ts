import { css } from '@lit/reactive-element';

/** What the shadow root of a widget with a `Hover` adopts. */
// prettier-ignore
export const hoverStyles = css`
.hover{inset:0;width:auto;height:auto;margin:0;padding:0;border:0;overflow:clip;color:inherit;background:none}
.passive,.passive *{pointer-events:none!important}
.passive .list,.passive .list *{pointer-events:auto!important}
.list{overflow:hidden auto;overscroll-behavior:contain;scrollbar-width:thin;outline:0}
.rows{display:grid;grid-template-columns:minmax(0,1fr);width:max-content;min-width:100%}
.across{overflow:auto hidden}
.across .rows{grid:auto/auto-flow max-content}`;
