/** The ends of presses get through, so that a press which started the transit is not left hanging. */
const BLOCKED = 'pointerdown mousedown touchstart click dblclick auxclick contextmenu wheel keydown beforeinput';

/** Keeps the user's input from `elements` and from all that is in them. Returns the function that lets it in again. */
export function blockInput(elements: readonly Element[]): () => void {
  const blocked = new Set<EventTarget>(elements);
  const listening = new AbortController();
  function block(event: Event): void {
    const isTab = (event as KeyboardEvent).key === 'Tab';
    if (!event.isTrusted || isTab || !event.composedPath().some((at) => blocked.has(at))) return;
    event.stopImmediatePropagation();
    const { ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    // The page still scrolls, and the browser's shortcuts still work.
    const isBrowsers = /wheel|touch/.test(event.type) || (event.type === 'keydown' && (ctrlKey || metaKey || altKey));
    if (!isBrowsers) event.preventDefault();
  }
  for (const type of BLOCKED.split(' ')) addEventListener(type, block, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
