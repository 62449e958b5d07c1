import type { LivePart } from '../../../core/live-part.ts';
import { WHITE } from '../../../dom/color.ts';
import type { Filler } from '../../../dom/painters.ts';
import { showSlot } from '../../../dom/slots.ts';
import { px, StyledElement, type Style } from '../../../dom/styled-element.ts';
import { fontStyle } from '../../text/fonts.ts';
import { blockOf } from '../block/block.ts';
import { editorOf } from '../entry/editor.ts';
import type { Span, StyledText } from '../markup/content.ts';
import { flowingFont, flowingStyle } from '../markup/flowing-style.ts';
import { fontNameOf, type Format } from '../markup/format.ts';
import { ControlField } from './control-field.ts';
import { decorationsOf } from './format-css.ts';
import { TextNode, type NodeSpec } from './nodes.ts';
import { caretColor } from './source-colors.ts';

const UNTINTED = { color: WHITE };

export const isPlain = ({ paragraphs, base }: StyledText): boolean =>
  paragraphs.every(({ spans }) => spans.every((span) => span.format === base && !span.item));

/** Gives the CSS by which a format differs from another, whose font is the page's. */
function changesFrom({ instance, scale }: LivePart, base: Format, format: Format): Style {
  const [own, other] = [format, base].map((each) => ({
    ...flowingFont(each),
    ...decorationsOf(instance, each, UNTINTED).text,
  })) as [Style, Style];
  return {
    ...(format.family !== base.family && fontStyle(instance.file, fontNameOf(format), false)),
    ...(format.size !== base.size &&
      (base.size
        ? { 'font-size': `${format.size / base.size}em` }
        : fontStyle(instance.file, false, format.size * scale))),
    ...Object.fromEntries(
      Object.keys(own).flatMap((name) => (own[name] === other[name] ? [] : [[name, own[name] ?? 'initial']])),
    ),
  };
}

function spanSpec(part: LivePart, { text, base }: StyledText, { start, end, format, item }: Span): NodeSpec {
  if (item) {
    const scale = item.sizing === 'size' ? part.scale : 1;
    const size =
      item.sizing === 'relsize'
        ? { height: '1lh', 'aspect-ratio': `${item.width}/${item.height}` }
        : { width: px(item.width * scale), height: px(item.height * scale) };
    return {
      style: { display: 'inline-grid', 'vertical-align': item.onBaseline ? 'baseline' : 'bottom', ...size },
      attributes: { 'data-item': `#${item.name}` },
    };
  }
  const { lines, backing } = decorationsOf(part.instance, format, UNTINTED);
  const inner = lines.reduce((child, style): NodeSpec => ({ style, children: [child] }), {
    style: {},
    text: text.slice(start, end),
  });
  return { ...inner, style: { ...changesFrom(part, base, format), 'background-color': backing, ...inner.style } };
}

/** Each paragraph is a block, since it may have an alignment of its own. */
function paragraphSpecs(part: LivePart, content: StyledText, mayWrap: boolean): NodeSpec[] {
  return content.paragraphs.map(({ spans }) => {
    const { format } = spans[0]!;
    const flow = { ...flowingStyle(format, mayWrap), 'font-weight': undefined, 'font-style': undefined };
    const style = {
      display: 'block',
      'min-height': '1lh',
      'overflow-x': 'inherit',
      ...flow,
      'padding-inline': `${px(format.leftMargin)} ${px(format.rightMargin)}`,
    };
    return { style, children: spans.map((span) => spanSpec(part, content, span)) };
  });
}

/** Fills a TEXTBLOCK on the CSS path, where the browser sets the lines. The sheet has the base of its theme's style. */
export class TextblockFiller implements Filler {
  readonly #part: LivePart;
  readonly #box: StyledElement;
  readonly #field: ControlField | undefined;
  #lines: TextNode | undefined;
  #drawn: unknown[] = [];
  #items = new Map<string, Element | undefined>();

  constructor(part: LivePart, element: HTMLElement) {
    const editor = editorOf(part);
    this.#part = part;
    this.#box = new StyledElement(element);
    // A server has written the text, or the control that the user may be typing in.
    for (const child of [...element.childNodes]) {
      if (child !== editor?.control && (child as Element).localName !== 'slot') child.remove();
    }
    this.#field = editor && new ControlField(editor, element);
  }

  fill(): boolean {
    const part = this.#part;
    const block = blockOf(part);
    const { content, themeBase } = block;
    const editor = editorOf(part);
    const mayWrap = /normal|pre-/.test(part.state.css['white-space'] ?? '');
    const hasOwnBase = JSON.stringify(content.base) !== JSON.stringify(themeBase);
    const style = hasOwnBase
      ? { ...flowingStyle(content.base, mayWrap), ...changesFrom(part, themeBase, content.base) }
      : {};
    // A slot's white space collapses. Where its parent's does not, WebKit leaves the spaces out of the natural width.
    const { element } = this.#box.write(
      hasOwnBase && part.slot !== undefined ? { ...style, 'white-space-collapse': 'collapse' } : style,
    );
    const showsControl = !!editor && !block.revealed && (isPlain(content) || editor.control!.matches(':focus'));
    this.#field?.show(
      {
        color: showsControl ? undefined : 'transparent',
        'text-shadow': showsControl ? undefined : 'none',
        'caret-color': caretColor(part),
      },
      showsControl,
      editor!.rows,
    );

    const drawn = [content, part.slot, showsControl, editor?.rows, mayWrap, block.itemProvider];
    if (drawn.every((each, at) => each === this.#drawn[at])) return false;
    this.#drawn = drawn;
    if (editor ? !showsControl || !editor.rows : part.slot === undefined)
      this.#writeLines(content, mayWrap, showsControl);
    else {
      this.#lines?.box.element.remove();
      this.#lines = undefined;
      if (!editor) showSlot(element, part.slot!);
    }
    return true;
  }

  destroy(): void {
    this.#field?.destroy();
  }

  /** Under a control, the lines are there to give the part its size. */
  #writeLines(content: StyledText, mayWrap: boolean, isCovered: boolean): void {
    const part = this.#part;
    const editor = editorOf(part);
    if (!this.#lines) {
      this.#box.element.querySelector(':scope>slot')?.remove();
      this.#box.element.prepend((this.#lines = new TextNode('div')).box.element);
    }
    const isBare = content.paragraphs.length === 1 && isPlain(content) && !editor;
    const [first, last] = blockOf(part).revealed ?? [0, 0];
    const conceal = (character: string, at: number): string => (at >= first && at < last ? character : '•');
    const text = part.model.entry.mode === 'password' ? content.text.replace(/[^]/g, conceal) : content.text;
    this.#lines.write({
      style: editor
        ? {
            'grid-area': '1/1',
            visibility: isCovered ? 'hidden' : undefined,
            contain: editor.rows ? 'strict' : undefined,
          }
        : { display: 'contents' },
      attributes: { 'aria-hidden': editor ? 'true' : '' },
      ...(isBare ? { text } : { children: paragraphSpecs(part, { ...content, text }, mayWrap) }),
    });
    const { itemProvider } = blockOf(part);
    const old = this.#items;
    this.#items = new Map();
    this.#lines.box.element.querySelectorAll<HTMLElement>('[data-item]').forEach((room, at) => {
      const key = `${at}${room.dataset.item}`;
      const item = old.get(key) ?? itemProvider?.(room.dataset.item!.slice(1));
      this.#items.set(key, item);
      if (room.firstChild !== item) room.replaceChildren(...(item ? [item] : []));
    });
  }
}
