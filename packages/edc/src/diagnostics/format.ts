import type { Diagnostic, Location } from './diagnostic.ts';

const WIDEST = 120;
const COLORS = { error: 31, warning: 33, note: 36, caret: 32 };

export interface FormatOptions {
  /** Whether to use a terminal's colours. */
  color?: boolean;
}

/** Control characters in a theme's text must not reach the terminal that shows it. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, '\uFFFD');

/** The message and its suggestion, as one sentence or two. */
export const summarize = ({ message, suggestion }: Diagnostic): string =>
  printable(suggestion === undefined ? message : `${message}. Did you mean "${suggestion}"?`);

/** A diagnostic as compilers print it: `file:line:column: error: …`, the source line with a caret, and its notes. */
export function formatDiagnostic(diagnostic: Diagnostic, { color = false }: FormatOptions = {}): string {
  const paint = (kind: keyof typeof COLORS, text: string): string =>
    color ? `\x1b[1;${COLORS[kind]}m${text}\x1b[0m` : text;

  function entry(kind: 'error' | 'warning' | 'note', message: string, location?: Location): string {
    const heading = `${paint(kind, `${kind}:`)} ${message}`;
    if (!location) return heading;
    const { file, line, column, length, lineText, lineTextOffset = 0 } = location;
    const before = column - 1 - lineTextOffset;
    const start = Math.max(0, before + 1 - WIDEST + 20);
    const shown = printable(lineText.slice(start, start + WIDEST));
    const indent = shown.slice(0, before - start).replace(/[^\t]/g, ' ');
    const caret = '^'.padEnd(Math.min(length, WIDEST - indent.length), '~');
    const gutter = String(line).padStart(5);
    return [
      `${printable(file)}:${line}:${column}: ${heading}`,
      `${gutter} | ${shown}`,
      `${' '.repeat(gutter.length)} | ${indent}${paint('caret', caret)}`,
    ].join('\n');
  }

  return [
    entry(diagnostic.severity, summarize(diagnostic), diagnostic.location),
    ...diagnostic.notes.map(({ message, location }) => entry('note', printable(message), location)),
  ].join('\n');
}
