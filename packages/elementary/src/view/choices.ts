// Which of a widget's child items are selected, and what else each item has to know of the others.
import type { GroupAddress } from '../theme/skin.ts';
import { themeStyleOf } from './attributes.ts';
import { childNodesOf, hasAttribute, isElement, labelTextOf, type SourceElement } from './source.ts';
import type { Context } from './view.ts';

/** How an item stands among the items of its widget. */
export interface Standing {
  isSelected: boolean;
  /** Whether it is the one that Tab goes to. */
  isTabStop: boolean;
  /** Its place among the items that show, and their number. */
  index: number;
  count: number;
  /** The theme style of its widget. */
  themeStyle: string;
}

export interface ChoiceProps {
  standing: Standing;
}

/** What a script or the user has said of single items. It counts for more than their attributes. */
export const overrides = new WeakMap<SourceElement, boolean>();

export const itemsOf = (owner: SourceElement, tag: string): SourceElement[] =>
  childNodesOf(owner).filter((node): node is SourceElement => isElement(node) && node.localName === tag);

/** As with `<option>`, the text stands in for a missing `value`. */
export const valueOf = (item: SourceElement): string => item.getAttribute('value') ?? labelTextOf(item);

export const isChoosable = (item: SourceElement): boolean =>
  !hasAttribute(item, 'disabled') && !hasAttribute(item, 'hidden');

/** The items that are selected. `values` are those that a script has asked for, which replace the markup's. */
export function selectedAmong<Item extends SourceElement>(
  owner: SourceElement,
  items: Item[],
  isMultiple: boolean,
  values?: readonly string[],
): Item[] {
  const written = owner.getAttribute('value');
  const wanted = values ?? (written === null ? undefined : [written]);
  const selected = items.filter(
    (item) => overrides.get(item) ?? (wanted ? wanted.includes(valueOf(item)) : hasAttribute(item, 'selected')),
  );
  if (isMultiple || selected.length < 2) return selected;
  // As in `<select>`, a value finds the first item that has it, and the last `selected` attribute wins.
  return [selected.findLast((item) => overrides.get(item)) ?? selected.at(wanted ? 0 : -1)!];
}

/** The standing of each item. `current` is the one that last had the focus. */
export function standingsOf(
  items: SourceElement[],
  selected: SourceElement[],
  themeStyle: string,
  current?: SourceElement,
): Standing[] {
  const chosen = new Set(selected);
  const candidates = current && items.includes(current) ? [current, ...selected] : selected;
  const tabStop = candidates.find(isChoosable) ?? items.find(isChoosable);
  const count = items.filter((item) => !hasAttribute(item, 'hidden')).length;
  let shown = 0;
  return items.map((item) => ({
    isSelected: chosen.has(item),
    isTabStop: item === tabStop,
    index: hasAttribute(item, 'hidden') ? shown : shown++,
    count,
    themeStyle,
  }));
}

/** An item's standing by the markup alone. */
export function initialStanding(item: SourceElement, canBeMultiple: boolean): Standing {
  const owner = item.parentElement;
  const items = owner ? itemsOf(owner, item.localName) : [item];
  const selected = owner ? selectedAmong(owner, items, canBeMultiple && hasAttribute(owner, 'multiple')) : [];
  return standingsOf(items, selected, themeStyleOf(owner ?? item))[items.indexOf(item)]!;
}

/** A style of the item's own must exist. Its widget's need not, since the widget warns of that. */
export function itemGroup(
  { theme, themeStyle }: Context,
  standing: Standing,
  klass: string,
  group: string,
): GroupAddress | undefined {
  const inherits = themeStyle === 'default';
  return theme.resolve(klass, group, inherits ? standing.themeStyle : themeStyle, inherits);
}
