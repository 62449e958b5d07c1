import { formatDiagnostic, type Diagnostic } from '@elementary-dom/edc';

const QUIET_MILLISECONDS = 400;
const REDRAW_MILLISECONDS = { terminal: 80, log: 5000 };

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Tells how long work is going: on one line of a terminal, and now and then in a log. Short work prints nothing. */
export class ProgressLine {
  #due = performance.now() + (process.stderr.isTTY ? QUIET_MILLISECONDS : REDRAW_MILLISECONDS.log);
  #isShown = false;

  show(what: string, done?: number, total?: number): void {
    if (performance.now() < this.#due) return;
    const { isTTY } = process.stderr;
    const line = [what, [done, total].filter((count) => count !== undefined).join('/')].join(' ');
    process.stderr.write(isTTY ? `\r\x1b[K${line}` : `${line}\n`);
    this.#isShown = isTTY;
    this.#due = performance.now() + REDRAW_MILLISECONDS[isTTY ? 'terminal' : 'log'];
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}

/** Errors go last, where they are seen. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const color = process.stderr.isTTY && process.stderr.hasColors();
  const ofKind = (kind: Diagnostic['severity']): Diagnostic[] =>
    diagnostics.filter(({ severity }) => severity === kind);
  const [warnings, errors] = [ofKind('warning'), ofKind('error')];
  for (const diagnostic of [...warnings, ...errors]) console.error(`${formatDiagnostic(diagnostic, { color })}\n`);
  const counts = [
    errors.length && plural(errors.length, 'error'),
    warnings.length && plural(warnings.length, 'warning'),
  ];
  if (diagnostics.length > 0) console.error(counts.filter(Boolean).join(' and '));
}
