import { pageSettings } from '@elementary-dom/edje/toolkit';
import type { ReactiveElement } from '@lit/reactive-element';

// Bare Edje starts this at 0, and Elementary makes it 1.
pageSettings.durationFactor ??= 1;

/** A widget adds its listeners when it is first asked to. */
type LiveWidget = ReactiveElement & { listen(): void };

/** The widgets that are in a document. */
export const liveWidgets = new Set<ReactiveElement>();

let observer: MutationObserver | undefined;
/** For each document and shadow root, the lists of events that it is watched for. */
const watchedRoots = new WeakMap<Node, Set<readonly string[]>>();

/** The parent of a node, or the host of a shadow root. */
export const parentOf = (node: Node): Node | undefined => node.parentNode ?? (node as ShadowRoot).host;

/** Has every live widget look again at its theme and at what it inherits. */
export function refreshWidgets(): void {
  for (const widget of liveWidgets) widget.requestUpdate();
}

/** Has the live widgets at or below `top` look again at what they inherit. */
export function refreshBelow(top: Element | ShadowRoot): void {
  if (liveWidgets.has(top as ReactiveElement)) (top as ReactiveElement).requestUpdate();
  if ((top as Element).shadowRoot) refreshBelow((top as Element).shadowRoot!);
  for (let child = top.firstElementChild; child; child = child.nextElementSibling) refreshBelow(child);
}

function handleMutations(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    if (attributeName && attributeName !== 'slot') {
      refreshBelow(target as Element);
      continue;
    }
    let node: Node | null = attributeName ? target.parentNode : target;
    while (node && !liveWidgets.has(node as ReactiveElement)) node = node.parentNode;
    (node as ReactiveElement | null)?.requestUpdate();
  }
}

/** Listeners that are added to a node further down an event's path still hear that event. */
function alertWidgets(event: Event): void {
  for (const node of event.composedPath()) if (liveWidgets.has(node as LiveWidget)) (node as LiveWidget).listen();
}

/** Updates a widget when its children change, or the `dir` or `lang` above it. One observer serves the page. */
export function watch(widget: LiveWidget, events: readonly string[]): void {
  observer ??= new MutationObserver(handleMutations);
  liveWidgets.add(widget);
  observer.observe(widget, { childList: true, characterData: true, subtree: true, attributeFilter: ['slot'] });
  for (let node: Node | undefined = widget; node; node = (node as ShadowRoot).host) {
    node = node.getRootNode();
    const watched = watchedRoots.get(node) ?? new Set();
    if (watched.has(events)) continue;
    watchedRoots.set(node, watched.add(events));
    observer.observe(node, { subtree: true, attributeFilter: ['dir', 'lang'] });
    // A wheel listener has to be there before the wheel turns, or the browser does not wait for it.
    for (const type of ['pointerover', ...events])
      node.addEventListener(type, alertWidgets, { capture: true, passive: true });
  }
}

/** Acts on changes that the observer has not reported yet. */
export const takeMutations = (): void => handleMutations(observer?.takeRecords() ?? []);

export function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** As `:focus-within`, but true also while another window is in front. */
export const holdsFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement ?? null);
