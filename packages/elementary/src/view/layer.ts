// What the views of the widgets in the top layer share.
import { css } from '@lit/reactive-element';
import type { Markup, MarkupList } from '../support/markup.ts';
import { letteringOf } from '../theme/lettering.ts';
import type { Skin } from '../theme/skin.ts';
import { isElement, labelNodesOf } from './source.ts';
import type { Context } from './view.ts';

export interface LayerProps {
  open: boolean;
  /** Whether it is on the screen, also while it closes. A closed widget opens no group. */
  isShown: boolean;
}

export const initialLayerState = (_element: unknown, { open }: LayerProps): object => ({ isShown: open });

/**
 * `open` shows the layer before any script has put it in the top layer. The group's height is `auto` because WebKit takes
 * a percentage as 0 in a box that has both insets and the height of its content. While it is `arriving`, content that the
 * group still hides can take the focus.
 */
// prettier-ignore
export const layerStyles = css`
:host{display:contents}
.layer{all:unset;display:none;position:fixed;z-index:1000;inset:0 auto auto;inset-inline:0 auto;width:max-content;max-width:min(100%,var(--edje--widest));--edje--widest:100vw;outline:0;white-space:normal;text-align:start;cursor:auto;pointer-events:auto;visibility:visible}
.layer:popover-open,.layer:modal,:host([open]) .layer{display:flex}
.layer[popover]>*{height:auto}
.layer::backdrop{background:none}
#backdrop{position:fixed;inset:0;z-index:-1;display:grid}
#body{box-sizing:border-box;min-width:0;overflow:auto;overflow-wrap:break-word;overscroll-behavior:contain;scrollbar-width:thin;outline-offset:-2px}
#body[tabindex="-1"]{outline:0}
:host(:state(arriving)) :is(#body,#actions){visibility:visible;opacity:0}
@media (forced-colors:active){.layer{outline:1px solid}}`;

/** The attributes of the element that goes to the top layer. */
export const LAYER = { class: 'layer', popover: 'manual' } as const;

/** The element that a group which covers the viewport is drawn in, behind the layer's own. */
export const BACKDROP: Markup = { id: 'backdrop', tag: 'div', attributes: { inert: true } };

export const slot = (name: string): Markup => ({ id: `slot:${name}`, tag: 'slot', attributes: { name: name || null } });

/**
 * Puts the widget's content in a part, inside `body`, which scrolls. EFL shows such text in a label of the style
 * `labelStyle`, so the content takes that label's lettering where the theme has one.
 */
export function placeBody(
  skin: Skin,
  part: string,
  context: Context,
  labelStyle: string,
  after: MarkupList = [],
): void {
  const { element, theme, themeStyle } = context;
  const stem = `elm/label/base/${labelStyle}/`;
  const label = theme.find(stem + themeStyle) ?? theme.find(`${stem}default`);
  const style = letteringOf(label, skin.edje.scale, !labelNodesOf(element).some(isElement));
  const children = [{ id: 'content', tag: 'div', attributes: { style }, children: [slot('')] }, ...after];
  skin.place(part, { id: 'body', tag: 'div', attributes: { part: 'body' }, children });
}
