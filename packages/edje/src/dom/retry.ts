const FIRST_WAIT_MILLISECONDS = 1000;
/** The wait doubles each time, so these tries cover about half a minute. */
const TIMED_TRIES = 5;

const failures = new WeakMap<object, number>();

/**
 * Arranges another try at an asset whose download has failed. `forget` drops the failure, so that the next use of the
 * asset asks again; it comes a moment later, or a transition would ask on every frame. `useAgain` makes whatever
 * shows the asset use it again. That happens a few times by itself, and whenever the network comes back.
 */
export function retryLater(asset: object, forget: () => void, useAgain: () => void): void {
  const count = failures.get(asset) ?? 0;
  failures.set(asset, count + 1);
  const timers = [setTimeout(forget, FIRST_WAIT_MILLISECONDS)];
  function retry(): void {
    timers.forEach(clearTimeout);
    removeEventListener('online', retry);
    forget();
    useAgain();
  }
  if (count < TIMED_TRIES) timers.push(setTimeout(retry, FIRST_WAIT_MILLISECONDS * 2 ** count));
  addEventListener('online', retry);
}
