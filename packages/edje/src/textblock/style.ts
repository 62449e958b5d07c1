import type { TextClass, TextStyle } from '@elementary-dom/model';
import { type Command, parseCommands, valueOf } from './commands.ts';
import { ITEM } from './markup.ts';

/** What a tag does: it opens a format, closes one, or stands alone as `<br/>` does. */
export interface Tag {
  role: 'open' | 'close' | 'alone';
  commands: Command[];
}

/** A style, ready for use. */
export interface Style {
  base: Command[];
  tags: Map<string, Tag>;
}

export type FindTextClass = (name: string) => TextClass | undefined;

function withTextClass(commands: Command[], findTextClass: FindTextClass): Command[] {
  const name = valueOf(commands, 'text_class');
  const textClass = name ? findTextClass(name) : undefined;
  if (!textClass) return commands;
  const changed = [...commands];
  const ownSize = parseInt(valueOf(commands, 'font_size') ?? '', 10) || 0;
  const size = textClass.size < 0 ? (ownSize * -textClass.size) / 100 : textClass.size;
  if (size) changed.push({ key: 'font_size', value: String(size) });
  if (textClass.font) changed.push({ key: 'font', value: textClass.font });
  return changed;
}

function parseTag(source: string, findTextClass: FindTextClass): Tag {
  const role = source[0] === '+' ? 'open' : source[0] === '-' ? 'close' : 'alone';
  const commands = withTextClass(parseCommands(role === 'alone' ? source : source.slice(1)), findTextClass);
  // A colour class wins over a plain colour, whichever is written first.
  const isClass = ({ key }: Command): number => Number(key === 'color_class');
  return { role, commands: commands.sort((a, b) => isClass(a) - isClass(b)) };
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
    // Within one style, the first tag of a name counts.
    for (const [name, source] of tags.toReversed())
      if (name !== 'DEFAULT') style.tags.set(name, parseTag(source, findTextClass));
    const base = tags.findLast(([name]) => name === 'DEFAULT');
    if (base) style.base = style.base.concat(parseTag(base[1], findTextClass).commands);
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

/** What `<source>` does under `style`. A tag that the style lacks is read as commands. */
export function resolveTag(style: Style, source: string): Tag {
  const isAlone = source.length > 1 && source.endsWith('/');
  const name = isAlone ? source.slice(0, -1).trimEnd() : source;
  const known = style.tags.get(name);
  if (known) return isAlone ? { ...known, role: 'alone' } : known;
  if (name[0] === '/') return { role: 'close', commands: [] };
  return { role: isAlone || CHARACTERS.has(name) ? 'alone' : 'open', commands: parseCommands(name) };
}

/** What a tag adds to the plain text: a line break, a tab, an item or nothing. */
export function characterOf({ role, commands }: Tag): string {
  if (role !== 'close' && commands[0]?.key === 'item' && commands.length > 1) return ITEM;
  const command = commands.find(({ key, value }) => value === undefined && CHARACTERS.has(key));
  return command ? CHARACTERS.get(command.key)! : '';
}
