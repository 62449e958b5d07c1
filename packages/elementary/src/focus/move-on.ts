import { findStop } from './find.ts';
import { focusedElement, lineage, watchLineage } from '../support/flat-tree.ts';
import { chainOf, hasArrows, isAllowed } from './rules.ts';
import { isUsable, isWidget, neighbourOf, scopeOf, tabOrder } from './tab-order.ts';

const ATTRIBUTES = ['hidden', 'disabled', 'inert', 'class', 'style', 'data-focus-allow', 'data-focus-tree-allow'];

/** Where an element was, for when it is gone: itself or an ancestor, with the siblings that it had. */
interface Place {
  element: Element;
  before: Element | null;
  after: Element | null;
}

let watched: { element: HTMLElement; places: Place[]; stop(): void } | undefined;

function stopWatching(): void {
  watched?.stop();
  watched = undefined;
}

/** The first stop at or after `marker`, or else the last before it. */
function stopAround(marker: Element, skipContents = false): HTMLElement | undefined {
  const scope = scopeOf(marker);
  const order = tabOrder(scope, { marker });
  const index = order.indexOf(marker as HTMLElement);
  const stops = new Set(tabOrder(scope));
  const follows = (stop: HTMLElement): boolean => stops.has(stop) && !(skipContents && lineage(stop).includes(marker));
  return order.slice(index).find(follows) ?? order.findLast((stop) => stops.has(stop));
}

function successorOf(lost: HTMLElement, places: Place[]): HTMLElement | undefined {
  // A removed member of a scripted chain still has its place in that chain.
  const listed = findStop(lost, 'next') ?? neighbourOf(lost, -1);
  if (listed || lost.isConnected) return listed;
  for (const { element, before, after } of places) {
    if (element.isConnected) return stopAround(element);
    if (after?.isConnected) return stopAround(after);
    if (before?.isConnected) return stopAround(before, true);
  }
  return undefined;
}

export function moveOnFrom(lost: HTMLElement, places: Place[] = []): void {
  const successor = successorOf(lost, places);
  if (successor) successor.focus({ preventScroll: true });
  else lost.blur();
}

/** Moves the focus on if the element that had it can no longer hold it. */
function checkFocused(): void {
  if (!watched) return;
  const { element, places } = watched;
  const focused = focusedElement();
  if (isUsable(element) && isAllowed(element)) {
    if (focused !== element) stopWatching();
    return;
  }
  stopWatching();
  if (!focused || focused === element) moveOnFrom(element, places);
}

/** Watches a widget, or anything in a container with focus rules, for as long as it has the focus. */
export function watchFocused(element: HTMLElement): void {
  stopWatching();
  const line = lineage(element);
  const root = element.getRootNode();
  const inWidget = isWidget(element) || (root instanceof ShadowRoot && isWidget(root.host));
  if (!inWidget && !line.some((at) => hasArrows(at) || chainOf(at).length > 0)) return;

  // The page's own reaction, such as focusing something else in the same task, comes first.
  const checkSoon = (): void => void setTimeout(checkFocused);
  const unwatch = watchLineage(element, checkSoon, ATTRIBUTES);
  // A style sheet can hide it without any mutation.
  const sizes = new ResizeObserver(([entry]) => entry!.contentRect.width === 0 && checkSoon());
  sizes.observe(element);
  element.addEventListener('blur', checkSoon);
  watched = {
    element,
    places: line.map((at) => ({ element: at, before: at.previousElementSibling, after: at.nextElementSibling })),
    stop() {
      unwatch();
      sizes.disconnect();
      element.removeEventListener('blur', checkSoon);
    },
  };
}
