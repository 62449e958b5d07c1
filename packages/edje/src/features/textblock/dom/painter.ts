import type { LivePart } from '../../../core/live-part.ts';
import { withColorOf, type Clip } from '../../../dom/clip.ts';
import { observeText, unobserveText } from '../../../dom/observe.ts';
import type { Painter } from '../../../dom/painters.ts';
import { px, StyledElement, type Style } from '../../../dom/styled-element.ts';
import { PLAIN_TEXT } from '../../text/painter.ts';
import { blockOf } from '../block/block.ts';
import { anchorsOf, itemsOf, placedText, type Placed } from '../block/placed.ts';
import { signalAnchor } from '../entry/anchors.ts';
import { editorOf } from '../entry/editor.ts';
import { flowingStyle } from '../markup/flowing-style.ts';
import type { Format } from '../markup/format.ts';
import type { TextLayout } from '../typesetting/layout.ts';
import { AnchorGroups, ItemElements } from './anchors-and-items.ts';
import { ControlField } from './control-field.ts';
import { controlStyle } from './control-style.ts';
import { isPlain } from './flowing-specs.ts';
import { cssOfFormat, type FormatCss } from './format-css.ts';
import { lineSpecs } from './lines.ts';
import { TextNode } from './nodes.ts';
import { SelectionField } from './selection-field.ts';

const formatsOf = ({ lines }: TextLayout): Format[] => [
  ...new Set(lines.flatMap(({ pieces }) => pieces.map(({ span }) => span.format))),
];

const hasEllipsis = ({ lines }: TextLayout): boolean =>
  lines.some(({ pieces }) => pieces.some(({ start, end, shown }) => start === end && shown));

const UNSEEN: Style = { position: 'absolute', 'clip-path': 'inset(50%)', 'user-select': 'none' };

/** Gives the look of a TEXTBLOCK's plain text, for the slot that stands in its place. */
export function blockStyle(part: LivePart, style: Style, clip: Clip): Style {
  const tint = withColorOf(part, clip);
  const { ruler, content } = placedText(part, false).layout;
  const { ascent, descent } = ruler.lineExtent(content.base, part.solved.height);
  style.overflow = 'clip';
  style.opacity = tint.color[3] < 255 ? `${tint.color[3] / 255}` : undefined;
  return {
    ...PLAIN_TEXT,
    ...flowingStyle(content.base, false),
    ...cssOfFormat(part.instance, content.base, ruler, tint, ascent + descent).text,
    'print-color-adjust': 'exact',
    'user-select': 'var(--edje-user-select,none)',
  };
}

/** Draws a TEXTBLOCK's lines as the engine has set them. An editable one gets a control over them. */
export class TextblockPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;
  readonly #text = new TextNode('div');
  readonly #anchorGroups: AnchorGroups[] = [];
  /** This element gives screen readers the whole text, where an ellipsis hides some of it. */
  #wholeText: HTMLElement | undefined;
  #items: ItemElements | undefined;
  readonly #field: ControlField | SelectionField | undefined;
  readonly #isCopy: boolean;
  #layout: TextLayout | undefined;
  #formats: Format[] = [];
  /** This spells out all that the lines were last drawn from, apart from the layout. */
  #drawn = '';

  constructor(part: LivePart, { element }: StyledElement, isCopy: boolean) {
    const editor = isCopy ? undefined : editorOf(part);
    const { mode, sources } = part.model.entry;
    this.#part = part;
    this.#element = element;
    this.#isCopy = isCopy;
    const addGroups = (source?: string): unknown =>
      editor && source && this.#anchorGroups.push(new AnchorGroups(part, source, this.#addLayer()));
    addGroups(sources[3]);
    element.append(this.#text.box.element);
    addGroups(sources[4]);
    this.#field =
      editor && (mode === 'plain' ? new SelectionField(editor, this.#text) : new ControlField(editor, element));
    for (const type of mode === 'plain' ? ['keydown', 'click'] : []) element.addEventListener(type, this);
    observeText(this.#text.box.element);
  }

  paint(style: Style, clip: Clip): void {
    const part = this.#part;
    const field = this.#field;
    const tint = withColorOf(part, clip);
    const placed = placedText(part, field instanceof ControlField);
    style.overflow = 'clip';
    style.opacity = tint.color[3] < 255 ? `${tint.color[3] / 255}` : undefined;
    if (field instanceof ControlField) this.#paintControl(field, placed, tint);
    else field?.paint();
    const isCovered = field instanceof ControlField && field.showsText;
    this.#paintLines(placed, tint, isCovered);
    for (const groups of this.#anchorGroups)
      groups.paint(isCovered ? [] : anchorsOf(placed).flatMap(({ rectangles }) => rectangles));
    if (blockOf(part).itemProvider && !this.#isCopy) this.#items ??= new ItemElements(part, this.#addLayer());
    this.#items?.paint(isCovered ? [] : itemsOf(placed));
  }

  /** Follows an anchor for the keyboard, and for a screen reader, whose click comes with no press. */
  handleEvent(event: KeyboardEvent): void {
    const name = (event.target as HTMLElement).closest<HTMLElement>('[data-anchor]')?.dataset.anchor;
    if (name && (event.type === 'click' ? !event.detail : event.key === 'Enter'))
      signalAnchor(this.#part, `clicked,1,${name.slice(1)}`);
  }

  destroy(): void {
    this.#field?.destroy();
    for (const groups of this.#anchorGroups) groups.paint([]);
    unobserveText(this.#text.box.element);
  }

  #paintControl(field: ControlField, placed: Placed, tint: Clip): void {
    const part = this.#part;
    const control = editorOf(part)!.control!;
    // A password's own characters are drawn in place of the browser's, where the part is large enough to show them.
    const isMasked = part.model.entry.mode === 'password' && placed.layout.width <= part.solved.width;
    // The browser's field cannot show one character of a password, so the part's lines take over for that time.
    const showsLast = isMasked && !!blockOf(part).revealed;
    const showsText = !showsLast && ((isPlain(placed.layout.content) && !isMasked) || control.matches(':focus'));
    const style = controlStyle(part, placed, tint, control.localName === 'textarea');
    field.show(showsText ? style : { ...style, opacity: '0' }, showsText);
    field.paintCaret(showsLast ? placed : undefined, style['caret-color'] ?? style.color);
  }

  #addLayer(): HTMLElement {
    return this.#element.appendChild(document.createElement('div'));
  }

  #paintLines({ layout, top }: Placed, tint: Clip, isCovered: boolean): void {
    const part = this.#part;
    if (layout !== this.#layout) this.#formats = formatsOf(layout);
    const formats = isCovered ? [] : this.#formats;
    const looks = new Map<Format, FormatCss>(
      formats.map((each) => [each, cssOfFormat(part.instance, each, layout.ruler, tint)]),
    );
    const isSelectable = this.#field instanceof SelectionField;
    const select = isSelectable && editorOf(part)!.selectAllowed ? 'text' : 'var(--edje-user-select,none)';
    const drawn = JSON.stringify([top, select, ...looks.values()]);
    if (layout === this.#layout && drawn === this.#drawn) return;
    this.#layout = layout;
    this.#drawn = drawn;
    const isHidden = this.#field instanceof ControlField || this.#isCopy;
    const isCut = !isHidden && !isSelectable && !layout.content.base.replacement && hasEllipsis(layout);
    if (isCut) this.#wholeText ??= new StyledElement(this.#addLayer()).write(UNSEEN).element;
    if (this.#wholeText) this.#wholeText.textContent = isCut ? layout.content.text : '';
    const keepsSelection = this.#field instanceof SelectionField && this.#field.isInStep;
    this.#text.write({
      style: {
        ...PLAIN_TEXT,
        position: 'absolute',
        left: '0',
        top: px(top),
        'user-select': select,
        '-webkit-user-select': select,
      },
      attributes: { 'aria-hidden': isHidden || isCut ? 'true' : '' },
      children: isCovered ? [] : lineSpecs(layout, looks, isSelectable),
    });
    if (keepsSelection) this.#field!.write();
  }
}
