import { SERVER_MARK } from '../core/css-group.ts';
import type { LivePart } from '../core/live-part.ts';

/** Finds the element that a server wrote for a group. `:scope` would match nothing in a shadow root. */
export function serverMarkupIn(container: ParentNode): HTMLElement | undefined {
  let child = container.firstElementChild;
  while (child && !child.hasAttribute(SERVER_MARK)) child = child.nextElementSibling;
  return (child as HTMLElement | null) ?? undefined;
}

export const createSlot = (name: string): HTMLSlotElement => {
  const slot = document.createElement('slot');
  if (name) slot.name = name;
  return slot;
};

/** Makes a slot all that an element holds. One that is there already stays, since its nodes may have the focus. */
export function showSlot(element: Element, name: string): HTMLSlotElement {
  const old = element.firstChild as HTMLSlotElement | null;
  if (old?.localName !== 'slot' || old.name !== name) element.replaceChildren(createSlot(name));
  return element.firstChild as HTMLSlotElement;
}

/** Tells whether a slot in an element shows more than bare text, which only the browser can measure. */
export const holdsElements = (element: Element): boolean =>
  !!element.querySelector('slot')?.assignedElements({ flatten: true }).length;

/** A screen reader has a copied text from the part that it is copied from. */
export const isHiddenFromReaders = ({ ariaHidden, model }: LivePart): boolean =>
  ariaHidden ?? model.descriptions[0]!.text.textSource >= 0;

export function hideFromReaders(part: LivePart, element: Element): void {
  const value = isHiddenFromReaders(part) ? 'true' : null;
  if ((value || part.ariaHidden === false) && element.ariaHidden !== value) element.ariaHidden = value;
}
