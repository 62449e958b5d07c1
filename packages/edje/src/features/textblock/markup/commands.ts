/** A command is one word of a style or a tag: `key=value`, or a bare key such as `br`. */
export interface Command {
  key: string;
  value?: string;
}

const WORD = /(?:\\[^]?|'[^']*'?|[^ '\\])+/g;

/** Splits at spaces. Single quotes or a backslash keep a space inside a value. */
export function parseCommands(source: string): Command[] {
  // A line break or tab on its own is a command; between settings it is only white space.
  const spaced = source.includes('=') ? source.replace(/(?<=[^ ])[\n\t\r]+|[\n\t\r]+(?=[^ ])/g, ' ') : source;
  return (spaced.match(WORD) ?? []).map((word) => {
    const equals = word.indexOf('=');
    if (equals < 0) return { key: word };
    const value = word.slice(equals + 1).replace(/^\\?'([^]*?)\\?'?$/, '$1');
    return { key: word.slice(0, equals), value: value.replaceAll('\\', '') };
  });
}

/** Gives the value that `key` ends up with. */
export const valueOf = (commands: Command[], key: string): string | undefined =>
  commands.findLast((command) => command.key === key)?.value;
