import { domProperty } from './dom.ts';

/** The parent that draws `element`: its slot, its parent or its shadow host. */
function flatParent(element: Element): Element | null {
  const parent = domProperty(element, 'parentNode');
  return (
    domProperty(element, 'assignedSlot') ??
    domProperty(element, 'parentElement') ??
    (parent instanceof ShadowRoot ? parent.host : null)
  );
}

/** `element` and all that it is drawn inside, nearest first. */
export function lineage(element: Element): Element[] {
  const line: Element[] = [];
  for (let at: Element | null = element; at; at = flatParent(at)) line.push(at);
  return line;
}

export function flatChildren(element: Element): Iterable<Element> {
  if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0) return element.assignedElements();
  return domProperty(domProperty(element, 'shadowRoot') ?? element, 'children');
}

/** The focused element, inside shadow roots too. */
export function focusedElement(): HTMLElement | undefined {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active && active !== document.body ? (active as HTMLElement) : undefined;
}

/** Calls back when `element` may have been moved or removed, or when one of `attributes` changes on or above it. */
export function watchLineage(element: Element, callback: () => void, attributes?: string[]): () => void {
  const observer = new MutationObserver(() => {
    observe();
    callback();
  });
  function observe(): void {
    for (const ancestor of lineage(element)) {
      observer.observe(ancestor, { childList: true, ...(attributes && { attributeFilter: attributes }) });
      if (ancestor.shadowRoot) observer.observe(ancestor.shadowRoot, { childList: true });
    }
  }
  observe();
  return () => observer.disconnect();
}
