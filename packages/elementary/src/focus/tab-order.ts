import { flatChildren, lineage } from '../support/flat-tree.ts';
import { chainOf, isAllowed } from './rules.ts';

/** Whether the browser would give `element` the focus, supposing that it takes the focus at all. */
export function isUsable(element: Element): boolean {
  return (
    element.isConnected &&
    !element.matches(':disabled') &&
    element.checkVisibility({ visibilityProperty: true }) &&
    !lineage(element).some((at) => at.hasAttribute('inert') || (isWidget(at) && at.hasAttribute('disabled')))
  );
}

export const isWidget = (element: Element): boolean => element.localName.startsWith('elm-');

/** A group of HTML radios is one stop: its checked member. */
function isPassedRadio(element: Element): boolean {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio' || element.checked || !element.name) {
    return false;
  }
  const checked = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]:checked');
  return [...checked].some((other) => other.name === element.name && other.form === element.form);
}

function isTabStop(element: HTMLElement): boolean {
  const stopsByDefault = element.isContentEditable && !element.parentElement?.isContentEditable;
  if (!(element.tabIndex >= 0) && !(stopsByDefault && !element.hasAttribute('tabindex'))) return false;
  if (element.shadowRoot?.delegatesFocus) return false;
  if (element.matches(':is(a:not([href]), :is(audio, video):not([controls])):not([tabindex])')) return false;
  return isUsable(element) && !isPassedRadio(element);
}

/** Elementary's chains pass over a field that cannot be edited. Elsewhere it is a stop, as in HTML. */
function isReadOnly(element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return (
    element.matches(':is(input, textarea)[readonly]') || (!!host && isWidget(host) && host.hasAttribute('readonly'))
  );
}

interface OrderOptions {
  /** Leaves out chains and allow flags, to give the browser's own order. */
  natural?: boolean;
  /** Listed at its place even if it is no stop, so that its neighbours can be found. */
  marker?: Element;
}

/**
 * The places where Tab stops in `root`, in order. A chain's members come first in their container, then the rest.
 *
 * The `tabbable` package cannot stand in for this. It gives only a finished list in the browser's order, whereas chains
 * change the walk itself, and moving on from a removed or disabled element needs the place of one that is no stop.
 */
export function tabOrder(root: Element, { natural, marker }: OrderOptions = {}): HTMLElement[] {
  const seen = new Set<Element>();
  const stops: HTMLElement[] = [];
  const ranks = new Map<Element, number>();

  function visit(element: HTMLElement, chained: boolean): void {
    if (seen.has(element)) return;
    seen.add(element);
    if (
      element === marker ||
      (isTabStop(element) && (natural || isAllowed(element)) && !(chained && isReadOnly(element)))
    ) {
      stops.push(element);
      if (element.tabIndex > 0 && !chained) ranks.set(element, element.tabIndex);
    }
    if (!natural) for (const member of chainOf(element)) visit(member as HTMLElement, true);
    for (const child of flatChildren(element)) visit(child as HTMLElement, chained);
  }

  visit(root as HTMLElement, false);
  const rank = (element: Element): number => ranks.get(element) ?? Number.MAX_SAFE_INTEGER;
  return stops.sort((a, b) => rank(a) - rank(b));
}

/** What the focus cannot leave: an open modal dialog, or the page. */
export function scopeOf(element: Element): Element {
  return lineage(element).find((at) => at.matches(':modal')) ?? document.documentElement;
}

/** The stop one step after or before `from`. */
export function neighbourOf(from: Element, step: 1 | -1, natural = false): HTMLElement | undefined {
  const order = tabOrder(scopeOf(from), { natural, marker: from });
  const index = order.indexOf(from as HTMLElement);
  return index < 0 ? undefined : order[index + step];
}
