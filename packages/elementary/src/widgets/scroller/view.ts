import { css } from '@lit/reactive-element';
import { pageContentStyles, scrollingContent } from '../../view/page-content.ts';
import type { View } from '../../view/view.ts';

export interface ScrollerProps {
  /** Whether there is anything to scroll to. It is unknown until the browser has laid it out. */
  overflows?: boolean;
}

export default {
  tag: 'elm-scroller',
  styles: [
    pageContentStyles,
    css`
      #content[data-bare] {
        scrollbar-width: none;
      }
    `,
  ],

  group: (_props, { theme, themeStyle }) => theme.resolve('scroller', 'base', themeStyle),

  draw(skin, { overflows }, { element, outerLabel }) {
    if (overflows === undefined && skin.changed('unmeasured', true)) {
      for (const bar of ['vbar', 'hbar']) skin.state(false, `elm,action,show,${bar}`, `elm,action,hide,${bar}`);
    }
    const name = outerLabel || element.getAttribute('aria-label');
    const content = scrollingContent(element, '', {
      // Until script has run, only the browser's own bars can show where it is.
      'data-bare': overflows !== undefined && !!skin.part('elm.dragable.vbar', 'dragable'),
      tabindex: overflows !== false && 0,
      role: name ? 'region' : null,
      'aria-label': name,
    });
    skin.place('elm.swallow.content', content);
  },
} satisfies View<ScrollerProps>;
