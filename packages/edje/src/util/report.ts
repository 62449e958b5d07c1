const warned = new Set<string>();

/** Prints a warning the first time that it is given. `code` names its kind, for searching and filtering. */
export function warn(code: string, message: string): void {
  const line = `[elementary-dom ${code}] ${message}`;
  if (warned.has(line)) return;
  // A script can make up names without end.
  if (warned.size > 9999) warned.clear();
  warned.add(line);
  console.warn(line);
}

/** Calls the page's code. What it throws is reported as uncaught, and stops nothing else. */
export function callSafely<Args extends unknown[]>(listener: (...args: Args) => unknown, ...args: Args): void {
  try {
    listener(...args);
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}
