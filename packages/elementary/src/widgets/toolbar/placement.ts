import { SELECT_MODES, type SelectMode } from '../../support/modes.ts';
import { themeStyleOf } from '../../view/attributes.ts';
import { childNodesOf, hasAttribute, isElement, slotNamesOf, type SourceElement } from '../../view/source.ts';
import type { ShrinkMode } from './fit.ts';
import { currentStateOf } from './item-states.ts';

/** What the toolbar has decided for one of its items. */
export interface Placement {
  /** The toolbar's style. */
  style: string;
  isTab: boolean;
  inMenu: boolean;
  isTabStop: boolean;
  isVertical: boolean;
  iconSize: number;
  order: 'first' | 'last' | 'only' | 'default';
  selectMode: SelectMode;
  shrinkMode: ShrinkMode;
  /** For the More item: whether what it opens is open. */
  isExpanded?: boolean;
}

export const ALONE: Placement = {
  style: 'default',
  isTab: false,
  inMenu: false,
  isTabStop: true,
  isVertical: false,
  iconSize: 32,
  order: 'default',
  selectMode: 'none',
  shrinkMode: 'none',
};

export const objectSlotOf = (item: SourceElement): string | undefined =>
  slotNamesOf(item).find((name) => name === 'object' || name === 'elm.swallow.object');

export const kindOf = (item: SourceElement): 'item' | 'separator' | 'object' =>
  hasAttribute(item, 'separator') ? 'separator' : objectSlotOf(item) ? 'object' : 'item';

/** Whether a click may select an item. One with a menu or with states does something else. */
export const isSelectable = (item: SourceElement): boolean => !hasAttribute(item, 'menu') && !currentStateOf(item);

const itemsOf = (toolbar: SourceElement): SourceElement[] =>
  childNodesOf(toolbar).filter(
    (node): node is SourceElement => isElement(node) && node.localName === 'elm-toolbar-item',
  );

export const hasPanels = (toolbar: SourceElement): boolean =>
  itemsOf(toolbar).some((item) => hasAttribute(item, 'panel'));

export const isTabList = (toolbar: SourceElement, style: string): boolean => style === 'tabbar' || hasPanels(toolbar);

/** An item's place and selection as far as the markup tells, which is with every item in the bar. */
export function initialPlacement(item: SourceElement): { placement: Placement; selected?: boolean } {
  const toolbar = item.parentElement;
  if (toolbar?.localName !== 'elm-toolbar') return { placement: ALONE };
  const style = themeStyleOf(toolbar);
  const written = toolbar.getAttribute('select-mode')?.toLowerCase() ?? (hasPanels(toolbar) && 'always');
  const selectMode = SELECT_MODES.find((mode) => mode === written) ?? 'default';
  const usable = itemsOf(toolbar).filter(
    (each) => kindOf(each) === 'item' && !hasAttribute(each, 'disabled') && !hasAttribute(each, 'hidden'),
  );
  const selected =
    itemsOf(toolbar).find((each) => hasAttribute(each, 'selected')) ??
    (selectMode === 'always' ? usable.find(isSelectable) : undefined);
  const isTabStop = item === (selected ?? usable[0]);
  const [isTab, isVertical] = [isTabList(toolbar, style), hasAttribute(toolbar, 'vertical')];
  return { placement: { ...ALONE, style, selectMode, isTab, isVertical, isTabStop }, selected: item === selected };
}
