import { elementById } from '../../support/dom.ts';
import { warnOnce } from '../../support/warn.ts';
import type { ElmToolbarItem } from './toolbar-item.ts';

/** The panels whose `aria-label` is a copy of their tab's. */
const named = new WeakSet<Element>();

/** The element that an item's `panel` names. */
export function panelOf(item: ElmToolbarItem): HTMLElement | undefined {
  return elementById(item, item.panel);
}

/** Shows the panel of the selected item, and hides those of the others. A role or a name of the page's own stays. */
export function showPanels(items: ElmToolbarItem[]): void {
  const selected = items.find((item) => item.selected);
  const shown = selected && panelOf(selected);
  for (const item of items) {
    const panel = panelOf(item);
    if (!panel) {
      const isMissing = item.panel && item.isConnected && document.readyState !== 'loading';
      if (isMissing) warnOnce('bad-attribute', `<elm-toolbar-item panel="${item.panel}"> names no element.`);
      continue;
    }
    panel.toggleAttribute('hidden', panel !== shown);
    if (!panel.hasAttribute('role')) panel.setAttribute('role', 'tabpanel');
    if (!panel.hasAttribute('tabindex')) panel.tabIndex = 0;
    if (panel.hasAttribute('aria-label') && !named.has(panel)) continue;
    if (panel.hasAttribute('aria-labelledby') || (panel === shown && item !== selected)) continue;
    named.add(panel);
    panel.setAttribute('aria-label', item.ariaLabel ?? item.label);
  }
}
