import type { Position, Reporter } from '../diagnostics/reporter.ts';

export interface SourceLine extends Position {
  text: string;
}

const COMMENT_OR_STRING = /"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** The lines of a file, with spaces for comments and with lines that end in a backslash joined to the next. */
export function sourceLines(source: string, file: string | undefined, reporter: Reporter): SourceLine[] {
  const plain = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const blanked = plain.replace(COMMENT_OR_STRING, (found, offset: number) => {
    if (found[0] !== '/') return found;
    if (found[1] === '*' && !found.slice(2).endsWith('*/')) {
      const before = plain.slice(0, offset).split('\n');
      reporter.error({ line: before.length, column: before.at(-1)!.length + 1, file }, 'This comment is never closed');
    }
    return found.replace(/[^\n]/g, ' ');
  });

  const lines: SourceLine[] = [];
  let continues = false;
  blanked.split('\n').forEach((written, index) => {
    const trimmed = written.trimEnd();
    const endsInBackslash = trimmed.endsWith('\\');
    const text = endsInBackslash ? trimmed.slice(0, -1) : trimmed;
    if (continues) lines.at(-1)!.text += text.trimStart();
    else if (text || endsInBackslash) lines.push({ text, line: index + 1, column: 1, file });
    continues = endsInBackslash;
  });
  return lines;
}
