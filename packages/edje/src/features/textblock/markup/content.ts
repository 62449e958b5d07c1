import { MAX_NESTING } from '@elementary-dom/model';
import { type Command, valueOf } from './commands.ts';
import { applyCommands, type Format, PLAIN_FORMAT } from './format.ts';
import { ITEM, tokenize } from './markup.ts';
import { characterOf, resolveTag, type Style, type Tag } from './style.ts';

/** This is the text inside `<a href=name>`. Positions count in the plain text. */
export interface Anchor {
  name: string;
  start: number;
  end: number;
}

/** This is the room that an `<item>` keeps free. */
export interface Item {
  name: string;
  width: number;
  height: number;
  /** `size` grows with the scale, `absize` does not, and `relsize` is only a shape, as high as the line. */
  sizing: 'size' | 'absize' | 'relsize';
  /** This tells whether it stands on the baseline, not on the bottom of the line. */
  onBaseline: boolean;
}

/** A span is some characters in one format, or one tab, or one item. */
export interface Span {
  start: number;
  end: number;
  format: Format;
  kind: 'text' | 'tab' | 'item';
  item?: Item;
  anchor?: Anchor;
}

/** A paragraph is the text up to a line break, which is not part of it. One with no text has one empty span. */
export interface Paragraph {
  start: number;
  end: number;
  spans: Span[];
}

/** This is markup with its style applied. */
export interface StyledText {
  text: string;
  base: Format;
  paragraphs: Paragraph[];
  anchors: Anchor[];
  /** This lists the settings that the style or the markup asks for, and that have no effect here. */
  unsupported: Set<string>;
}

interface OpenTag {
  source: string;
  commands: Command[];
  format: Format;
}

function itemOf(commands: Command[]): Item {
  const sizing = (['size', 'absize', 'relsize'] as const).find((key) => valueOf(commands, key)) ?? 'size';
  const [, width = 1, height = 1] = /^(\d{1,5})x(\d{1,5})/.exec(valueOf(commands, sizing) ?? '') ?? [];
  const onBaseline = valueOf(commands, 'vsize') === 'ascent';
  return { name: valueOf(commands, 'href') ?? '', width: Number(width), height: Number(height), sizing, onBaseline };
}

const isClosedBy = (source: string, name: string): boolean =>
  !name || (source.startsWith(name) && /^[\s=]?$/.test(source.charAt(name.length)));

class ContentBuilder {
  readonly content: StyledText;
  readonly #open: OpenTag[] = [];
  /** This counts the tags that were opened past the limit of nesting. Their closing tags must not close others. */
  #tooDeep = 0;
  #spans: Span[] = [];
  #paragraphStart = 0;
  #anchor?: Anchor;

  constructor(base: Command[]) {
    const unsupported = new Set<string>();
    const format = applyCommands(PLAIN_FORMAT, base, unsupported);
    this.content = { text: '', base: format, paragraphs: [], anchors: [], unsupported };
  }

  get #format(): Format {
    return this.#open.at(-1)?.format ?? this.content.base;
  }

  add(text: string, kind: Span['kind'] = 'text', item?: Item): void {
    const start = this.content.text.length;
    const end = start + text.length;
    this.content.text += text;
    this.#spans.push({ start, end, format: this.#format, kind, item, anchor: this.#anchor });
    if (this.#anchor) this.#anchor.end = end;
  }

  endParagraph(separator: string): void {
    if (!this.#spans.length) this.add('');
    this.content.paragraphs.push({ start: this.#paragraphStart, end: this.content.text.length, spans: this.#spans });
    this.content.text += separator;
    this.#paragraphStart = this.content.text.length;
    this.#spans = [];
  }

  addTag(source: string, tag: Tag): void {
    const character = characterOf(tag);
    if (tag.role === 'close') this.#close(source.slice(1));
    else if (tag.role === 'open') this.#push(source, character === ITEM ? [] : tag.commands);
    if (tag.role === 'open' && tag.commands[0]?.key === 'a') this.#startAnchor(valueOf(tag.commands, 'href') ?? '');
    if (character === ITEM) this.add(ITEM, 'item', itemOf(tag.commands));
    else if (character === '\t') this.add('\t', 'tab');
    else if (character) this.endParagraph('\n');
  }

  #startAnchor(name: string): void {
    const start = this.content.text.length;
    this.#anchor = { name, start, end: start };
    this.content.anchors.push(this.#anchor);
  }

  #push(source: string, commands: Command[]): void {
    if (this.#open.length < MAX_NESTING) {
      this.#open.push({ source, commands, format: applyCommands(this.#format, commands, this.content.unsupported) });
    } else {
      this.#tooDeep++;
      this.content.unsupported.add(`tags more than ${MAX_NESTING} deep`);
    }
  }

  /** Tags need not nest: those that were opened later stay open. `</>` closes the last one. */
  #close(name: string): void {
    if (this.#tooDeep) return void this.#tooDeep--;
    const index = this.#open.findLastIndex(({ source }) => isClosedBy(source, name));
    if (index < 0) return;
    const [closed, ...later] = this.#open.splice(index);
    if (closed!.commands[0]?.key === 'a') this.#anchor = undefined;
    for (const { source, commands } of later) this.#push(source, commands);
  }
}

/** Applies `style` to `markup`. `overrides` come after the style's base. */
export function buildContent(markup: string, style: Style, overrides: Command[] = []): StyledText {
  const builder = new ContentBuilder(style.base.concat(overrides));
  for (const token of tokenize(markup)) {
    if (token.tag === undefined) builder.add(token.text);
    else builder.addTag(token.tag, resolveTag(style, token.tag));
  }
  builder.endParagraph('');
  return builder.content;
}
