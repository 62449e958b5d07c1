// What the views of the widgets that hold the page's own content share.
import { css } from '@lit/reactive-element';
import type { Markup } from '../support/markup.ts';
import { childNodesOf, isElement, slotOf, type SourceElement } from './source.ts';

/** The widgets that scroll by themselves, and so take the room that is left. The styles below list them too. */
const FILLER = /^elm-(panes|naviframe|scroller|genlist|gengrid|list)$/;

/** Firefox does not fit a row of 100% to a `max-height`, as it does one of 1fr. */
// prettier-ignore
export const pageContentStyles = css`
:host{display:grid;grid-template-rows:minmax(0,1fr);min-width:0;min-height:0}
.content{display:flow-root;box-sizing:border-box;position:relative;min-width:0;min-height:0;overflow-wrap:break-word}
.content[hidden]:not([hidden=until-found]){display:none}
.content[data-scrolls]{overflow:auto;outline-offset:-2px}
.filled{display:flex;flex-direction:column}
.filled ::slotted(*){flex:none}
.filled ::slotted(:is(elm-panes,elm-naviframe,elm-scroller,elm-genlist,elm-gengrid,elm-list)){flex:auto;min-height:0}
.handle[hidden]{display:none}
.cover.handle{box-sizing:border-box;width:100%;height:100%;padding:0;border:0;background:none;pointer-events:auto}
.cover.handle:focus-visible{outline-offset:-2px}`;

/** The margins of the first and last paragraphs would add to the padding around the default slot. */
// prettier-ignore
export const trimmedStyles = css`
#content ::slotted(:nth-child(1 of :not([slot]))){margin-block-start:0}
#content ::slotted(:nth-last-child(1 of :not([slot]))){margin-block-end:0}`;

/** A box in which the children of one slot flow, as they would in a `<div>`. */
export function flowingContent(slot: string, attributes?: Markup['attributes']): Markup {
  const id = slot || 'content';
  return {
    id,
    tag: 'div',
    attributes: { class: 'content', part: id, ...attributes },
    children: [{ id: `slot:${slot}`, tag: 'slot', attributes: { name: slot || null } }],
  };
}

export const holdsFiller = (element: SourceElement, slot: string): boolean =>
  childNodesOf(element).some((node) => isElement(node) && slotOf(node) === slot && FILLER.test(node.localName));

/** As `flowingContent`, but it scrolls where it gets less room than it asks for. */
export function scrollingContent(element: SourceElement, slot: string, attributes?: Markup['attributes']): Markup {
  const isFilled = holdsFiller(element, slot);
  return flowingContent(slot, { class: isFilled ? 'content filled' : 'content', 'data-scrolls': true, ...attributes });
}
