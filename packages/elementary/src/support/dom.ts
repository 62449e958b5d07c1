/** Reads a property of the DOM. On a form, a field with that name would hide it. */
export const domProperty = <Target extends Node, Key extends keyof Target>(node: Target, key: Key): Target[Key] =>
  node instanceof HTMLFormElement ? (Reflect.get(HTMLFormElement.prototype, key, node) as Target[Key]) : node[key];

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/** Assigning the same elements again would have them styled and laid out again. */
export function assign(slot: HTMLSlotElement, elements: Element[]): void {
  const old = slot.assignedElements();
  if (old.length !== elements.length || old.some((each, index) => each !== elements[index])) slot.assign(...elements);
}

/** Scrolls `scroller` until `element` shows. `scrollIntoView` would scroll the page too. */
export function reveal(element: Element, scroller: Element): void {
  const [inner, outer] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  scroller.scrollBy(
    Math.min(0, inner.left - outer.left) || Math.max(0, inner.right - outer.right),
    Math.min(0, inner.top - outer.top) || Math.max(0, inner.bottom - outer.bottom),
  );
}

/** The element with that id in the document or shadow root of `near`. */
export const elementById = (near: Node, id: string | null): HTMLElement | undefined =>
  (id && (near.getRootNode() as Partial<Document>).getElementById?.(id)) || undefined;
