/** How long a new group may take to show the element again, in milliseconds. */
const PATIENCE = 1000;

/**
 * Call this before the focused element of a shadow root is moved to a new group. The focus waits on a stand-in until
 * `findTarget` gives an element that takes it. The page hears nothing of a focus that moves within one shadow root.
 */
export function keepFocus(root: ShadowRoot, findTarget: () => HTMLElement | undefined): void {
  if (!root.activeElement || isFocusWaiting(root)) return;
  const standIn = Object.assign(document.createElement('span'), { id: 'stand-in', tabIndex: -1 });
  standIn.style.cssText = 'position:absolute;outline:0';
  root.appendChild(standIn).focus({ preventScroll: true });
  const deadline = performance.now() + PATIENCE;
  function giveBack(): void {
    if (root.activeElement === standIn) findTarget()?.focus({ preventScroll: true });
    if (root.activeElement === standIn && performance.now() < deadline) requestAnimationFrame(giveBack);
    else standIn.remove();
  }
  // The new group is painted in a microtask that the update has yet to ask for.
  queueMicrotask(() => queueMicrotask(giveBack));
}

export const isFocusWaiting = (root: ShadowRoot): boolean => !!root.getElementById('stand-in');
