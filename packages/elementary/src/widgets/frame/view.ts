import { css } from '@lit/reactive-element';
import { translate } from '../../support/words.ts';
import { overlay } from '../../theme/members.ts';
import { control } from '../../view/control.ts';
import { flowingContent, pageContentStyles, trimmedStyles } from '../../view/page-content.ts';
import type { View } from '../../view/view.ts';

export interface FrameProps {
  heading: string;
  collapsible: boolean;
  collapsed: boolean;
  /** Whether the group is on its way to the state that a click has asked for. */
  isFolding?: boolean;
}

export default {
  tag: 'elm-frame',
  attributes: { heading: '', collapsible: false, collapsed: false },
  // prettier-ignore
  styles: [pageContentStyles, trimmedStyles, css`#toggle:enabled{cursor:pointer}`],
  slots: { icon: 'elm.swallow.icon' },

  group: (_props, { theme, themeStyle }) => theme.resolve('frame', 'base', themeStyle),

  draw(skin, { heading, collapsible, collapsed, isFolding }, { element, disabled }) {
    skin.text('elm.text', heading);
    skin.shows('text', heading);
    skin.state(collapsible, 'elm,state,collapsible,on', 'elm,state,collapsible,off');
    // The signal turns the group over from whatever state it is in, so it has to wait until the group is at rest.
    if (!isFolding && skin.changed('collapsed', collapsed || undefined)) skin.edje.emit('elm,action,switch', 'elm');
    const hidden = collapsed && !isFolding && (!collapsible || 'until-found');
    skin.place('elm.swallow.content', flowingContent('', { hidden }));
    const attributes = {
      class: 'cover handle',
      part: 'toggle',
      tabindex: 0,
      disabled,
      hidden: !collapsible,
      'aria-label': heading || translate(element, 'Details'),
      'aria-expanded': `${!collapsed}`,
    };
    const head = skin.edje.data('focus_part') ?? 'elm.text';
    if (collapsible || skin.overlays) overlay(skin, head, { id: 'toggle', tag: 'button', attributes });
  },

  markup: ({ heading }, context) =>
    control(context, { tag: 'div', holdsGroup: true, name: heading, attributes: { role: 'group' } }),
} satisfies View<FrameProps>;
