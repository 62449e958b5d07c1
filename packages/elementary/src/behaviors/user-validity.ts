// The browser keeps `:user-invalid` for its own controls. This finds out for ours when the user has had a go at a form.
import { domProperty } from '../support/dom.ts';

type Member = Element & { showValidity?(isShown: boolean): void };

let isEnterDown = false;
/** While a pointer is pressed, this lists what waits for its release. */
let waiting: (() => void)[] | undefined;

function noteKey(event: Event): void {
  if ((event as KeyboardEvent).key !== 'Enter') return;
  isEnterDown = true;
  setTimeout(() => (isEnterDown = false));
}

/** Whether Enter in a form is being acted on. A field that fails then may have the focus already. */
export const isSubmitKeyDown = (): boolean => isEnterDown;

function tellFields(this: HTMLFormElement, event: Event): void {
  if (event.target !== this || (event.type === 'reset' && event.defaultPrevented)) return;
  for (const field of domProperty(this, 'elements')) (field as Member).showValidity?.(event.type === 'submit');
}

/** Has a form's fields show their validity after it is submitted, and no longer after it is reset. */
export function watchAttempts(form: HTMLFormElement): void {
  const { addEventListener } = EventTarget.prototype;
  addEventListener.call(form, 'keypress', noteKey, true);
  addEventListener.call(form, 'submit', tellFields, true);
  addEventListener.call(form, 'reset', tellFields);
}

function notePointer({ type }: Event): void {
  const due = waiting;
  waiting = type === 'pointerdown' ? [] : undefined;
  // The click comes in the same task as the release.
  if (due?.length) setTimeout(() => due.forEach((action) => action()));
}

export function watchPresses(): void {
  for (const type of ['pointerdown', 'pointerup', 'pointercancel']) addEventListener(type, notePointer, true);
}

/** Runs `action` now, or where a pointer is pressed, after its click. */
export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action);
  else action();
}
