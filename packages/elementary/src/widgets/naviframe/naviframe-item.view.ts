import { css } from '@lit/reactive-element';
import type { Markup } from '../../support/markup.ts';
import { translate } from '../../support/words.ts';
import { themeStyleOf } from '../../view/attributes.ts';
import { control } from '../../view/control.ts';
import { holdsFiller, pageContentStyles, scrollingContent, trimmedStyles } from '../../view/page-content.ts';
import { childNodesOf, isElement, slotNamesOf, type SourceElement } from '../../view/source.ts';
import type { Context, View } from '../../view/view.ts';

export interface PageProps {
  heading: string;
  subheading: string;
  noBack: boolean;
  /** Whether it has been popped, and only stays for its transition. */
  isLeaving?: boolean;
}

const TAG = 'elm-naviframe-item';
const PREVIOUS = 'elm.swallow.prev_btn';
const SLOTS = { start: PREVIOUS, end: 'elm.swallow.next_btn', icon: 'elm.swallow.icon' };

function pageBelow(page: SourceElement): SourceElement | undefined {
  if (page.parentElement?.localName !== 'elm-naviframe') return undefined;
  const pages = childNodesOf(page.parentElement).filter((node) => isElement(node) && node.localName === TAG);
  return pages[pages.indexOf(page) - 1] as SourceElement | undefined;
}

/** The style of the stack, which Elementary adds to the names of its pages' and back buttons' groups. */
const stackStyleOf = ({ parentElement }: SourceElement): string =>
  parentElement?.localName === 'elm-naviframe' ? themeStyleOf(parentElement) : 'default';

/** As in Elementary, its label is the heading of the page that it leads to. */
function backButton({ element }: Context, below: SourceElement): Markup {
  const heading = below.getAttribute('heading');
  return {
    id: 'back',
    tag: 'elm-button',
    attributes: {
      part: 'back',
      type: 'button',
      'theme-style': `naviframe/back_btn/${stackStyleOf(element)}`,
      'aria-label': heading ? translate(element, 'Back to {heading}', { heading }) : translate(element, 'Back'),
    },
    children: [
      { id: 'chevron', tag: 'span', attributes: { slot: 'icon' } },
      { id: 'back-label', tag: 'span', text: heading || translate(element, 'Back') },
    ],
  };
}

export default {
  tag: TAG,
  attributes: { heading: '', subheading: '', noBack: false },
  // prettier-ignore
  styles: [pageContentStyles, trimmedStyles, css`
#control,#content.filled{outline:0}
#chevron{display:block;min-width:1em;min-height:1em;background:currentColor;forced-color-adjust:preserve-parent-color;clip-path:polygon(64% 12%,73% 21%,44% 50%,73% 79%,64% 88%,26% 50%)}
#chevron:dir(rtl){scale:-1 1}
#content:not(.filled){padding:1em}`],
  slots: SLOTS,

  group: (_props, { element, theme, themeStyle }) =>
    theme.resolve('naviframe', `item/${themeStyle === 'default' ? 'basic' : themeStyle}`, stackStyleOf(element)),

  draw(skin, { heading, subheading, noBack, isLeaving }, context) {
    const slots = slotNamesOf(context.element);
    const has = (slot: keyof typeof SLOTS): boolean => slots.includes(slot) || slots.includes(SLOTS[slot]);
    const below = noBack ? undefined : pageBelow(context.element);
    if (!has('start')) skin.place(PREVIOUS, below && backButton(context, below));
    skin.text('elm.text.title', heading);
    skin.text('elm.text.subtitle', subheading);
    // The arrow keys scroll the box that has the focus.
    const tabindex = holdsFiller(context.element, '') ? -1 : 0;
    skin.place('elm.swallow.content', scrollingContent(context.element, '', { inert: isLeaving, tabindex }));
    const head = { title_label: heading, subtitle: subheading, prev_btn: has('start') || below, next_btn: has('end') };
    const shown = {
      title: has('icon') || Object.values(head).some(Boolean),
      content: true,
      icon: has('icon'),
      ...head,
    };
    for (const [name, isShown] of Object.entries(shown)) {
      skin.state(isShown, `elm,state,${name},show`, `elm,state,${name},hide`);
    }
    if (skin.changed('visible', true)) skin.edje.emit('elm,state,visible', 'elm');
  },

  markup: ({ heading }, context) =>
    control(
      { ...context, disabled: false },
      { tag: 'div', holdsGroup: true, name: heading, attributes: { role: 'region', tabindex: -1 } },
    ),
} satisfies View<PageProps>;
