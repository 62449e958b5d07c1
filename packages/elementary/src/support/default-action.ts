// What a widget does about an event comes after the page's listeners, as the default action of one of HTML's does.

/** By event, the function that runs its actions, and those actions with the innermost widget's first. */
const pending = new WeakMap<Event, { actions: (() => void)[]; run(): void }>();

/** Runs the actions that wait for an event, for a listener that has to know whether a widget has used it. */
export const runDefaultActions = (event: Event): void => pending.get(event)?.run();

/** Call this while `event` is being captured. `action` runs when all other listeners have had their turn. */
export function afterListeners(event: Event, action: () => void): void {
  const waiting = pending.get(event);
  if (waiting) return void waiting.actions.unshift(action);
  const actions = [action];
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;
  // A listener that is added last runs last on its node. Methods come from the prototype, as a form's fields hide its own.
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const listener = (seen: Event): unknown =>
    seen === event && (event.cancelBubble || event.currentTarget === last) && run();
  const run = (): void => {
    pending.delete(event);
    clearTimeout(timer);
    for (const node of path) removeEventListener.call(node, event.type, listener);
    for (const each of actions) each();
  };
  // The timer is for an event that is stopped before it reaches any of those listeners.
  const timer = setTimeout(run);
  for (const node of path) addEventListener.call(node, event.type, listener);
  pending.set(event, { actions, run });
}
