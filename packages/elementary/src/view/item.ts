// What the views of the items of toolbars, hoversels and menus share.
import type { GroupAddress, Skin } from '../theme/skin.ts';
import { innerRingStyles } from './inner-ring.ts';
import { hasAttribute, isElement, slotNamesOf, textOf, type SourceElement, type SourceNode } from './source.ts';
import { loneGroupStyles } from './styles.ts';
import type { Context } from './view.ts';

export const itemStyles = [loneGroupStyles, innerRingStyles];

/** An item's group. A style of the item's own must exist. Its owner's need not: the owner warns of that. */
export function resolveItem(
  { theme, themeStyle }: Context,
  klass: string,
  group: string,
  ownerStyle?: string,
): GroupAddress | undefined {
  const inherits = themeStyle === 'default';
  return theme.resolve(klass, group, inherits ? ownerStyle : themeStyle, inherits);
}

/** Whether a label's nodes have something to show, which may be an image with no text. */
export const showsSomething = (nodes: SourceNode[]): boolean =>
  !!textOf(nodes) || nodes.some((node) => isElement(node) && !hasAttribute(node, 'hidden'));

/** Fills a part with the element's slot `icon`, or else with the standard icon `name`. Returns whether there is an icon. */
export function drawIcon(skin: Skin, part: string, element: SourceElement, name: string): boolean {
  const slot = slotNamesOf(element).find((each) => each === 'icon' || each === part);
  const hasIcon = !!(slot ?? name);
  skin.place(
    part,
    hasIcon ? { id: 'icon', tag: slot ? 'slot' : 'elm-icon', attributes: { name: slot ?? name } } : undefined,
  );
  skin.shows('icon', hasIcon);
  if (part.endsWith('content')) skin.shows('content', hasIcon);
  return hasIcon;
}
