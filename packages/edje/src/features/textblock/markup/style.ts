import type { TextClass, TextStyle } from '@elementary-dom/model';
import { type Command, parseCommands, valueOf } from './commands.ts';
import { ITEM } from './markup.ts';

/** This is what a tag does: it opens a format, closes one, or stands alone as `<br/>` does. */
export interface Tag {
  role: 'open' | 'close' | 'alone';
  commands: Command[];
}

/** This is a style, ready for use. */
export interface Style {
  base: Command[];
  tags: Map<string, Tag>;
}

export type FindTextClass = (name: string) => TextClass | undefined;

function parseTag(source: string): Tag {
  const role = source[0] === '+' ? 'open' : source[0] === '-' ? 'close' : 'alone';
  const commands = parseCommands(role === 'alone' ? source : source.slice(1));
  // A colour class wins over a plain colour, whichever is written first.
  const isClass = ({ key }: Command): number => Number(key === 'color_class');
  return { role, commands: commands.sort((a, b) => isClass(a) - isClass(b)) };
}

/** As in EFL, a text class rewrites the last font and size that the style has named so far, in whichever tag. */
function applyTextClasses(tags: Tag[], findTextClass: FindTextClass): void {
  const latest = new Map<string, Command>();
  for (const { commands } of tags) {
    for (const command of commands) latest.set(command.key, command);
    const textClass = findTextClass(valueOf(commands, 'text_class') ?? '');
    if (!textClass) continue;
    const rewrite = (key: string, value: string): void => {
      if (!latest.has(key)) commands.push(latest.set(key, { key }).get(key)!);
      latest.get(key)!.value = value;
    };
    const ownSize = parseInt(valueOf(commands, 'font_size') ?? '', 10) || 0;
    const size = textClass.size < 0 ? (ownSize * -textClass.size) / 100 : textClass.size;
    const ownStyle = textClass.font.includes(':style=') ? '' : /:style=[^,]*/.exec(valueOf(commands, 'font') ?? '');
    if (size) rewrite('font_size', String(size));
    if (textClass.font) rewrite('font', textClass.font + (ownStyle?.[0] ?? ''));
  }
}

const BUILT_IN: TextStyle = {
  tags: [
    ['b', '+ font_weight=Bold'],
    ['i', '+ font_style=Italic'],
  ],
};

/** Merges a stack of styles: each adds to the base of those before it, and replaces their tags. */
export function resolveStyles(stack: TextStyle[], findTextClass: FindTextClass): Style {
  const style: Style = { base: [], tags: new Map() };
  for (const { tags } of [BUILT_IN, ...stack]) {
    const parsed = tags.map(([name, source]) => ({ name, ...parseTag(source) }));
    applyTextClasses(parsed, findTextClass);
    // Within one style, the first tag of a name counts.
    for (const tag of parsed.toReversed()) if (tag.name !== 'DEFAULT') style.tags.set(tag.name, tag);
    style.base = style.base.concat(parsed.findLast(({ name }) => name === 'DEFAULT')?.commands ?? []);
  }
  return style;
}

/** Reads a style written as Evas takes it: `DEFAULT='font_size=20' em='+ font_style=Italic'`. */
export function parseUserStyle(source: string): TextStyle {
  const tags = [...source.matchAll(/(?<![^\s'])([^\s=']+)\s*=\s*'((?:\\[^]|[^'\\])*)'/g)];
  return { tags: tags.map(([, name, value]) => [name!, value!.replaceAll("\\'", "'")]) };
}

const CHARACTERS = new Map(
  Object.entries({ br: '\n', '\n': '\n', '\\n': '\n', ps: '\n', tab: '\t', '\t': '\t', '\\t': '\t' }),
);

/** Works out what `<source>` does under `style`. A tag that the style lacks is read as commands. */
export function resolveTag(style: Style, source: string): Tag {
  const isAlone = source.length > 1 && source.endsWith('/');
  const name = isAlone ? source.slice(0, -1).trimEnd() : source;
  const known = style.tags.get(name);
  if (known) return isAlone ? { ...known, role: 'alone' } : known;
  if (name[0] === '/') return { role: 'close', commands: [] };
  return { role: isAlone || CHARACTERS.has(name) ? 'alone' : 'open', commands: parseCommands(name) };
}

/** Gives what a tag adds to the plain text: a line break, a tab, an item or nothing. */
export function characterOf({ role, commands }: Tag): string {
  if (role !== 'close' && commands[0]?.key === 'item' && commands.length > 1) return ITEM;
  const command = commands.find(({ key, value }) => value === undefined && CHARACTERS.has(key));
  return command ? CHARACTERS.get(command.key)! : '';
}
