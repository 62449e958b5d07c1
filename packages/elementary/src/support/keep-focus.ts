/** How long a new group may take to show the element again, in milliseconds. */
const PATIENCE = 1000;

const FOCUS_EVENTS = ['blur', 'focusout', 'focus', 'focusin'];

/** Moves the focus, and keeps from the page the events of that one call. */
function focusQuietly(element: HTMLElement | undefined): void {
  const hush = (event: Event): void => event.stopImmediatePropagation();
  for (const type of FOCUS_EVENTS) addEventListener(type, hush, true);
  element?.focus({ preventScroll: true });
  for (const type of FOCUS_EVENTS) removeEventListener(type, hush, true);
}

/**
 * Call this before the focused element is moved to a new group. The focus waits on a stand-in in `holder`, which is a
 * shadow root or lies in one, until `findTarget` gives an element that takes it. The page hears nothing of that.
 */
export function keepFocus(holder: ShadowRoot | Element, findTarget: () => HTMLElement | undefined): void {
  const root = holder.getRootNode() as ShadowRoot;
  if (isFocusWaiting(root)) return;
  const standIn = Object.assign(document.createElement('span'), { id: 'stand-in', tabIndex: -1 });
  standIn.style.cssText = 'position:absolute;outline:0';
  focusQuietly(holder.appendChild(standIn));
  const deadline = performance.now() + PATIENCE;
  function giveBack(): void {
    if (root.activeElement === standIn) focusQuietly(findTarget());
    if (root.activeElement === standIn && performance.now() < deadline) requestAnimationFrame(giveBack);
    else standIn.remove();
  }
  // The new group is painted in a microtask that the update has yet to ask for.
  queueMicrotask(() => queueMicrotask(giveBack));
}

export const isFocusWaiting = (root: ShadowRoot): boolean => !!root.getElementById('stand-in');
