import type { Skin } from './skin.ts';

/** How long a group may take to say that it has finished moving, in milliseconds. */
const PATIENCE = 2000;

/**
 * Calls `finish` once: when the group sends `emission`, or has had time enough to. The function that it returns calls
 * `finish` at once.
 */
export function awaitSignal(skin: Skin | undefined, emission: string, finish: () => void): () => void {
  let isOver = false;
  const end = (): void => {
    if (isOver) return;
    isOver = true;
    clearTimeout(timer);
    unsubscribe?.();
    finish();
  };
  const timer = setTimeout(end, skin ? PATIENCE : 0);
  const unsubscribe = skin?.edje.onSignal(emission, '*', end);
  return end;
}
