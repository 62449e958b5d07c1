import { lookUp, type Pair, type TextClass, type TextStyle } from '@elementary-dom/model';
import { findClass } from '../../../core/classes.ts';
import { hooks } from '../../../core/hooks.ts';
import type { LivePart } from '../../../core/live-part.ts';
import { pageSettings } from '../../../core/page-settings.ts';
import { shownText, sourcePart } from '../../../core/text.ts';
import type { Size } from '../../../util/geometry.ts';
import { warn } from '../../../util/report.ts';
import type { Command } from '../markup/commands.ts';
import { buildContent, type Anchor, type StyledText } from '../markup/content.ts';
import { baseOf } from '../markup/flowing-style.ts';
import type { Format } from '../markup/format.ts';
import { spliceMarkup, type TagReader } from '../markup/markup.ts';
import { characterOf, parseUserStyle, resolveStyles, resolveTag, type Style } from '../markup/style.ts';
import { fitSizes, layOutFitted } from '../typesetting/fit.ts';
import { layOut, type TextLayout } from '../typesetting/layout.ts';
import { Ruler } from '../typesetting/ruler.ts';

/** The search for a minimum size tries a few boxes, and then comes back to the real one. */
const LAYOUTS_KEPT = 6;
const NO_STYLE: TextStyle = { tags: [] };

export type ItemProvider = (name: string) => Element | undefined;

/** This is a style, with what it was made from. */
interface Resolved {
  style: Style;
  theme: TextStyle;
  userStyles: readonly string[];
  textClasses: [name: string, found: TextClass | undefined][];
}

/** This keeps the last result for each of a theme's styles, for the next part that uses it. */
const lastResolved = new WeakMap<TextStyle, Resolved>();
const blocks = new WeakMap<LivePart, Block>();

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/**
 * A block is the text of one TEXTBLOCK part. It keeps its content and layouts for as long as nothing behind them
 * changes.
 */
export class Block {
  readonly part: LivePart;
  /** The list is replaced and never changed. Its last style is on top. */
  userStyles: readonly string[] = [];
  itemProvider?: ItemProvider;
  /** The anchor that is being pressed is shown in the style's `link_pressed` tag. */
  pressedAnchor?: Anchor;
  /** This range of a password is shown as it was typed. */
  revealed?: Pair;
  #resolved?: Resolved;
  #inputs: unknown[] = [];
  #content!: StyledText;
  readonly #layouts = new Map<string, TextLayout>();

  constructor(part: LivePart) {
    this.part = part;
  }

  /** An entry's text is the user's alone: its states give it none. */
  get markup(): string {
    const { part } = this;
    return part.model.entry.mode === 'none' ? shownText(part) : (part.text ?? '');
  }

  get #styleName(): string {
    const { text } = this.part.state;
    return (sourcePart(this.part, text.source, text.sourcePath)?.state.text ?? text).style;
  }

  /** This is undefined where the theme lacks the style that the state names. The part then has no size of its own. */
  get themeStyle(): TextStyle | undefined {
    return lookUp(this.part.instance.file.styles, this.#styleName);
  }

  /** This is the format of plain text in the theme's own style, with none of the page's styles or classes. */
  get themeBase(): Format {
    return baseOf(this.part.instance.file, this.themeStyle ?? NO_STYLE);
  }

  get style(): Style {
    const { instance } = this.part;
    const theme = this.themeStyle ?? NO_STYLE;
    const holds = (resolved?: Resolved): boolean =>
      resolved?.theme === theme &&
      isSameList(resolved.userStyles, this.userStyles) &&
      resolved.textClasses.every(([name, found]) => findClass(instance, 'textClasses', name) === found);
    this.#resolved = [this.#resolved, lastResolved.get(theme)].find(holds) ?? this.#resolve(theme);
    return this.#resolved.style;
  }

  #resolve(theme: TextStyle): Resolved {
    const { userStyles } = this;
    const used = new Map<string, TextClass | undefined>();
    const style = resolveStyles([theme, ...userStyles.map(parseUserStyle)], (name) =>
      used.set(name, findClass(this.part.instance, 'textClasses', name)).get(name),
    );
    const resolved = { style, theme, userStyles, textClasses: [...used] };
    lastResolved.set(theme, resolved);
    return resolved;
  }

  get readTag(): TagReader {
    const { style } = this;
    return (tag) => characterOf(resolveTag(style, tag));
  }

  get content(): StyledText {
    const { part } = this;
    const inputs = [
      this.markup,
      this.style,
      part.scale,
      pageSettings.revision,
      part.state.text.replacement,
      this.pressedAnchor,
      this.revealed,
    ];
    if (!isSameList(inputs, this.#inputs)) {
      this.#inputs = inputs;
      this.#layouts.clear();
      this.#content = this.#build([]);
      const subject = `Part "${part.model.name}" of group "${part.instance.plan.name}"`;
      for (const what of this.#content.unsupported)
        warn('textblock', `${subject} has text that asks for "${what}", which is not supported.`);
      if (this.#content.text && this.#styleName && !this.themeStyle)
        warn('textblock', `${subject} names the style "${this.#styleName}", which the theme lacks.`);
    }
    return this.#content;
  }

  #build(overrides: Command[]): StyledText {
    const { model, state } = this.part;
    if (model.entry.mode === 'password')
      overrides = [...overrides, { key: 'replacement_char', value: state.text.replacement || '*' }];
    const { pressedAnchor, revealed, style } = this;
    let { markup } = this;
    const enclose = (start: number, end: number, opening: string, closing: string): void => {
      markup = spliceMarkup(markup, end, end, closing, this.readTag);
      markup = spliceMarkup(markup, start, start, opening, this.readTag);
    };
    if (pressedAnchor && style.tags.has('link_pressed'))
      enclose(pressedAnchor.start, pressedAnchor.end, '<link_pressed>', '</link_pressed>');
    if (revealed) enclose(...revealed, '<password=off>', '</password>');
    return buildContent(markup, style, overrides);
  }

  /** Sets the text in a box. With no box, it is neither wrapped nor cut. */
  layOut(width = Infinity, height = 0, reach = Infinity): TextLayout {
    const { content } = this;
    const { text } = this.part.state;
    const isFitted = width < Infinity && text.fit.includes(true);
    const sizes = isFitted ? fitSizes(text, this.themeStyle ?? NO_STYLE) : undefined;
    const key = `${width} ${height} ${reach} ${sizes ? `${text.fit} ${sizes}` : ''}`;
    const layout =
      this.#layouts.get(key) ??
      (sizes
        ? layOutFitted(text.fit, sizes, [width, height], (sized) => this.#set(this.#build(sized), width, height))
        : this.#set(content, width, height, reach));
    this.#layouts.delete(key);
    if (this.#layouts.set(key, layout).size > LAYOUTS_KEPT) this.#layouts.delete(this.#layouts.keys().next().value!);
    return layout;
  }

  /** Gives the size of `rows` empty lines. */
  sizeOfRows(rows: number): Size {
    const { width, height, lines } = this.#set(buildContent('', this.style), Infinity, 0);
    return { width, height: height + (rows - 1) * (lines[0]!.ascent + lines[0]!.descent) };
  }

  #set(content: StyledText, width: number, height: number, reach?: number): TextLayout {
    const { scale, instance } = this.part;
    const ruler = new Ruler(content.text, scale, (text, font, size) =>
      hooks.measureText(text, font, size, instance.file),
    );
    return layOut(content, ruler, width, height, reach);
  }
}

export function blockOf(part: LivePart): Block {
  if (!blocks.has(part)) blocks.set(part, new Block(part));
  return blocks.get(part)!;
}
