const given = new Set<string>();

/** Prints a warning the first time that it comes up. `code` names its entry in docs/widgets.md. */
export function warnOnce(code: string, message: string): void {
  const line = `elementary-dom [${code}]: ${message}`;
  if (given.has(line)) return;
  given.add(line);
  console.warn(line);
}
