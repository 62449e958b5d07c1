/** Prints a warning the first time that it comes up. Its code names its entry in docs/warnings.md. */
export { warn as warnOnce } from '@elementary-dom/edje/toolkit';

/** Fires `error` at an element whose file did not load. Unless a listener cancels that, the console shows it too. */
export function reportLoadError(element: Element, error: Error): void {
  const event = new ErrorEvent('error', { error, message: error.message, cancelable: true });
  if (element.dispatchEvent(event)) console.error(error);
}
