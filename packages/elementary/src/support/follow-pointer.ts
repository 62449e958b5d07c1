/** Follows a press to its end, for a widget whose group was replaced in the middle of it and so will never report that. */
export function followPointer(onRelease: () => void, onMove?: (event: PointerEvent) => void): void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  function release(): void {
    listeners.abort();
    onRelease();
  }
  addEventListener('pointermove', (event) => (event.buttons ? onMove?.(event) : release()), options);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, release, options);
}
