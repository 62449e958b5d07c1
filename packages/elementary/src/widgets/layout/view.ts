import { css } from '@lit/reactive-element';
import { instanceOf } from '@elementary-dom/edje/toolkit';
import type { Theme, ThemeGroup } from '../../theme/theme.ts';
import { hasAttribute, slotOf, type SourceElement } from '../../view/source.ts';
import { partOfSlot, type View } from '../../view/view.ts';
import { announceContent, drawTexts, sharedSlotOf, SLOTS, sortChildren } from './children.ts';

export interface LayoutProps {
  group: string;
  themeClass: string;
}

/** The group of a file that a layout shows unless it names another. */
export const MAIN = 'main';

/** The group of a layout that has no file. With nothing to name one, it has none. */
export function themeGroupOf(
  { group, themeClass }: LayoutProps,
  element: SourceElement,
  theme: Theme,
  style: string,
): ThemeGroup | undefined {
  const isNamed = group || style !== 'default' || hasAttribute(element, 'theme-class');
  return isNamed ? theme.resolve(themeClass, group || 'application', style) : undefined;
}

export default {
  tag: 'elm-layout',
  attributes: { group: '', themeClass: 'layout', noAccess: false },
  styles: [
    css`
      .cursor:popover-open {
        all: initial;
        display: grid;
        position: fixed;
        top: 0;
        left: 0;
      }
    `,
  ],
  // Children that name one BOX or TABLE each need a `<slot>` of their own.
  shadowRoot: { slotAssignment: 'manual' },

  group: (props, { element, file, theme, themeStyle }) =>
    file ? { file, group: props.group || MAIN } : themeGroupOf(props, element, theme, themeStyle),

  /** A root from a server has slots that go by name, for good. They cannot keep apart the children of a BOX or a TABLE. */
  serverRoot(_props, { element }, _scale, skin) {
    if (!skin) return undefined;
    const { content, texts } = sortChildren(element, skin, (slot) => partOfSlot(SLOTS, slot || 'default'));
    drawTexts(skin, texts);
    const packs = instanceOf(skin.edje).group.parts.some(({ type }) => type === 'BOX' || type === 'TABLE');
    if (packs || sharedSlotOf(element, content) !== undefined) return undefined;
    for (const [part, children] of content) {
      if (!skin.need(part, 'SWALLOW')) continue;
      skin.place(part, { id: `slot:${part}`, tag: 'slot', attributes: { name: slotOf(children.at(-1)!) || null } });
      announceContent(skin, part, true);
    }
    return { markup: [], css: '' };
  },
} satisfies View<LayoutProps>;
