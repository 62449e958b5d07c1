import type { LivePart } from '../core/live-part.ts';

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
