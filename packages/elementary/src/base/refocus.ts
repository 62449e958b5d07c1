import type { EdjeObject } from '@elementary-dom/edje/toolkit';
import { deepActiveElement } from '../support/page.ts';

/** How long a new group may take to show the content that had the focus, in milliseconds. */
const PATIENCE = 1000;

/** A hidden element still counts as focused until the browser's next frame, and loses the focus then. */
export const isShown = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

/** Gives back the focus that a change of group has dropped, as soon as the new group shows the element again. */
export function refocus(element: HTMLElement, edje: EdjeObject): void {
  const deadline = performance.now() + PATIENCE;
  const stop = edje.on('recalc', () => {
    const active = deepActiveElement();
    const isDropped = active === document.body || (active === element && !isShown(element));
    if (isDropped && performance.now() < deadline) element.focus({ preventScroll: true });
    else stop();
  });
}
