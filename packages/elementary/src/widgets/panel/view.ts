import { css } from '@lit/reactive-element';
import { warnOnce } from '../../support/warn.ts';
import { translate } from '../../support/words.ts';
import { overlay } from '../../theme/members.ts';
import { control } from '../../view/control.ts';
import { pageContentStyles, scrollingContent, trimmedStyles } from '../../view/page-content.ts';
import type { Context, View } from '../../view/view.ts';

export interface PanelProps {
  open: boolean;
  edge: string;
  closedby: string;
}

/** The group for an edge. A mirrored group draws "left" on the right, so that one is the start. */
function sideOf(edge: string, { mirrored }: Context): string {
  if (edge === 'top' || edge === 'bottom') return edge;
  if (edge === 'left' || edge === 'right') return (edge === 'left') === mirrored ? 'right' : 'left';
  if (edge !== 'start' && edge !== 'end') {
    warnOnce('bad-attribute', `edge="${edge}" is none of start, end, left, right, top, bottom; "start" stands in.`);
  }
  return edge === 'end' ? 'right' : 'left';
}

export default {
  tag: 'elm-panel',
  attributes: { open: false, edge: 'start', closedby: 'closerequest' },
  // prettier-ignore
  styles: [pageContentStyles, trimmedStyles, css`
:host{position:absolute;z-index:2;inset-block:0;inset-inline:0 auto;width:min(20em,90%);overflow:clip}
:host([edge=end]){inset-inline:auto 0}
:host([edge=left]){left:0;right:auto}
:host([edge=right]){left:auto;right:0}
:host(:is([edge=top],[edge=bottom])){inset:0 0 auto;width:auto;height:min(16em,90%)}
:host([edge=bottom]){inset-block:auto 0}
:host(:not([open])){pointer-events:none}
#control{outline:0}
#content{outline:0}
:host([open]:state(arriving)) #content{visibility:visible}
#content:not(.filled){padding:1em}
#toggle{cursor:pointer}`],

  group: ({ edge }, context) => context.theme.resolve('panel', sideOf(edge, context), context.themeStyle),

  draw(skin, { open }, { element, disabled, outerLabel }) {
    skin.state(open, 'elm,action,show', 'elm,action,hide');
    skin.place('elm.swallow.content', scrollingContent(element, '', { inert: !open, tabindex: -1 }));
    if (!skin.part('elm.swallow.event', 'SWALLOW')) return;
    const attributes = {
      class: 'cover handle',
      part: 'toggle',
      tabindex: 0,
      disabled,
      'aria-label': outerLabel || element.getAttribute('aria-label') || translate(element, 'Panel'),
      'aria-expanded': `${open}`,
    };
    overlay(skin, 'elm.swallow.event', { id: 'toggle', tag: 'button', attributes });
  },

  markup: ({ open }, context) =>
    control(
      { ...context, disabled: false },
      {
        tag: 'div',
        holdsGroup: true,
        attributes: open ? { role: 'group', tabindex: -1 } : { 'aria-label': null, 'aria-labelledby': null },
      },
    ),
} satisfies View<PanelProps>;
