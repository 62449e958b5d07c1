// The open layers, and the user's ways to dismiss them. The browser's own light dismissal hides a popover at once, which
// would leave a theme no time for its closing motion, and one Escape closes all the layers that scripts have opened.
import { afterListeners } from '../support/default-action.ts';
import { lineage } from '../support/flat-tree.ts';

export interface Stacked {
  readonly element: HTMLElement;
  /** What it was opened from. A press there is left to that element, which toggles it. */
  readonly opener?: Element;
  /** Where the focus goes when it closes: to the first of these that can take it. */
  readonly waysBack: HTMLElement[];
  /** The user has asked to close it. */
  dismiss(): void;
}

const NATIVE_LAYER = ':modal, :popover-open:not([popover=manual])';

/** The newest is last. */
const stack: Stacked[] = [];

/** Whether a dialog or a popover of the page's own lies over a layer, and so takes Escape itself. */
function isCovered({ element, opener = element }: Stacked, event: Event): boolean {
  const below = [...lineage(element), ...lineage(opener)];
  const others = [...event.composedPath(), ...document.querySelectorAll(NATIVE_LAYER)];
  return others.some((each) => each instanceof Element && each.matches(NATIVE_LAYER) && !below.includes(each));
}

function handleKey(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing) return;
  afterListeners(event, () => {
    const top = topLayer();
    if (!top || event.defaultPrevented || isCovered(top, event)) return;
    event.preventDefault();
    top.dismiss();
  });
}

/** A press or the focus has landed somewhere. That closes the layers over that place, down to a modal one. */
function handleArrival(event: Event): void {
  const path = event.composedPath();
  for (const layer of stack.toReversed()) {
    if (path.includes(layer.element) || layer.element.matches(':modal')) return;
    if (!path.includes(layer.opener!)) layer.dismiss();
  }
}

export const topLayer = (): Stacked | undefined => stack.at(-1);

export function pushLayer(layer: Stacked): void {
  stack.push(layer);
  addEventListener('keydown', handleKey, true);
  for (const type of ['pointerdown', 'focusin']) addEventListener(type, handleArrival, true);
}

export function removeLayer(layer: Stacked): void {
  const index = stack.indexOf(layer);
  if (index >= 0) stack.splice(index, 1);
}
