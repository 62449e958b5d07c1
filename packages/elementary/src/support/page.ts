import { pageSettings } from '@elementary-dom/edje/toolkit';
import type { ReactiveElement } from '@lit/reactive-element';
import { domProperty } from './dom.ts';

// Bare Edje starts this at 0, and Elementary makes it 1.
pageSettings.durationFactor ??= 1;

type LiveWidget = ReactiveElement & { listen(): void; refresh(): void };

/** The widgets that are in a document. */
export const liveWidgets = new Set<ReactiveElement>();

let observer: MutationObserver | undefined;
/** For each document and shadow root, the lists of events that it is watched for. */
const watchedRoots = new WeakMap<Node, Set<readonly string[]>>();

/** The parent of a node, or the host of a shadow root. */
export const parentOf = (node: Node): Node | undefined =>
  node instanceof ShadowRoot ? node.host : (domProperty(node, 'parentNode') ?? undefined);

/** Has every live widget look again at its theme and at what it inherits. */
export function refreshWidgets(): void {
  for (const widget of liveWidgets) widget.requestUpdate();
}

/** Has the live widgets at or below `top` look again at what they inherit. */
export function refreshBelow(top: Element | ShadowRoot): void {
  if (liveWidgets.has(top as ReactiveElement)) (top as LiveWidget).refresh();
  const shadowRoot = domProperty(top as Element, 'shadowRoot');
  if (shadowRoot) refreshBelow(shadowRoot);
  for (let child = domProperty(top, 'firstElementChild'); child; child = domProperty(child, 'nextElementSibling'))
    refreshBelow(child);
}

function handleMutations(records: MutationRecord[]): void {
  for (const { target, attributeName, oldValue } of records) {
    // A widget that hides a child on each update would otherwise never stop updating.
    if (attributeName === 'hidden' && oldValue === (target as Element).getAttribute(attributeName)) continue;
    // A widget and a fieldset are all that can disable others, and a widget has told them already.
    if (attributeName === 'disabled' && !(target instanceof HTMLFieldSetElement)) continue;
    if (attributeName && attributeName !== 'slot' && attributeName !== 'hidden') {
      refreshBelow(target as Element);
      continue;
    }
    let node: Node | null = attributeName ? domProperty(target, 'parentNode') : target;
    while (node && !liveWidgets.has(node as ReactiveElement)) node = domProperty(node, 'parentNode');
    (node as ReactiveElement | null)?.requestUpdate();
  }
}

/** Listeners that are added to a node further down an event's path still hear that event. */
function alertWidgets(event: Event): void {
  for (const node of event.composedPath()) if (liveWidgets.has(node as LiveWidget)) (node as LiveWidget).listen();
}

/** Updates a widget when its children change, or the `dir`, `lang` or `disabled` above it. One observer serves the page. */
export function watch(widget: LiveWidget, events: readonly string[]): void {
  observer ??= new MutationObserver(handleMutations);
  liveWidgets.add(widget);
  observer.observe(widget, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ['slot', 'hidden'],
    attributeOldValue: true,
  });
  for (let node: Node | undefined = widget; node; node = parentOf(node)) {
    node = node.getRootNode();
    const watched = watchedRoots.get(node) ?? new Set();
    if (watched.has(events)) continue;
    watchedRoots.set(node, watched.add(events));
    observer.observe(node, { subtree: true, attributeFilter: ['dir', 'lang', 'disabled'] });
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
