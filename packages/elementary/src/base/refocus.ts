import type { EdjeObject } from '@elementary-dom/edje';
import { deepActiveElement } from './page.ts';

/** How long a new group may take to show the content that had the focus, in milliseconds. */
const PATIENCE = 1000;

/** Gives back the focus that a change of group has dropped, as soon as the new group shows the element again. */
export function refocus(element: HTMLElement, edje: EdjeObject): void {
  const deadline = performance.now() + PATIENCE;
  const stop = edje.on('recalc', () => {
    if (deepActiveElement() === document.body && performance.now() < deadline) element.focus({ preventScroll: true });
    else stop();
  });
}
