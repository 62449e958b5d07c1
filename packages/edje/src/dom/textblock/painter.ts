import type { LivePart } from '../../core/live-part.ts';
import { editorOf } from '../../entry/editor.ts';
import { signalAnchor } from '../../textblock/anchors.ts';
import { blockOf } from '../../textblock/block.ts';
import type { Format } from '../../textblock/format.ts';
import type { Layout } from '../../textblock/layout.ts';
import { anchorsOf, itemsOf, type Placed, placedText } from '../../textblock/placed.ts';
import { Box, px, type Style } from '../box.ts';
import { type Clip, withColorOf } from '../clip.ts';
import { ControlField } from '../entry/control-field.ts';
import { SelectionField } from '../entry/selection-field.ts';
import { observeText, unobserveText } from '../observe.ts';
import type { Painter } from '../painters.ts';
import { PLAIN_TEXT } from '../text.ts';
import { lineSpecs } from './lines.ts';
import { type Look, lookOf } from './looks.ts';
import { TextNode } from './nodes.ts';
import { AnchorGroups, ItemElements } from './ornaments.ts';

const formatsOf = ({ lines }: Layout): Format[] => [
  ...new Set(lines.flatMap(({ pieces }) => pieces.map(({ span }) => span.format))),
];

const hasEllipsis = ({ lines }: Layout): boolean =>
  lines.some(({ pieces }) => pieces.some(({ start, end, shown }) => start === end && shown));

const UNSEEN: Style = { position: 'absolute', 'clip-path': 'inset(50%)', 'user-select': 'none' };

/** Draws a TEXTBLOCK's lines as the engine has set them. An editable one gets a control over them. */
export class TextblockPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;
  readonly #text = new TextNode('div');
  readonly #anchorGroups: AnchorGroups[] = [];
  /** For screen readers, where an ellipsis hides some of it. */
  #wholeText: HTMLElement | undefined;
  #items: ItemElements | undefined;
  readonly #field: ControlField | SelectionField | undefined;
  readonly #isCopy: boolean;
  #layout: Layout | undefined;
  #formats: Format[] = [];
  /** All that the lines were last drawn from, but for the layout. */
  #drawn = '';

  constructor(part: LivePart, { element }: Box, isCopy: boolean) {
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
    field?.paint(placed, tint);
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

  #addLayer(): HTMLElement {
    return this.#element.appendChild(document.createElement('div'));
  }

  #paintLines({ layout, top }: Placed, tint: Clip, isCovered: boolean): void {
    const part = this.#part;
    if (layout !== this.#layout) this.#formats = formatsOf(layout);
    const formats = isCovered ? [] : this.#formats;
    const looks = new Map<Format, Look>(formats.map((each) => [each, lookOf(part.instance, each, layout.ruler, tint)]));
    const isPlain = this.#field instanceof SelectionField;
    const select = isPlain && editorOf(part)!.selectAllowed ? 'text' : 'var(--edje-user-select,none)';
    const drawn = JSON.stringify([top, select, ...looks.values()]);
    if (layout === this.#layout && drawn === this.#drawn) return;
    this.#layout = layout;
    this.#drawn = drawn;
    const isHidden = this.#field instanceof ControlField || this.#isCopy;
    const isCut = !isHidden && !isPlain && !layout.content.base.replacement && hasEllipsis(layout);
    if (isCut) this.#wholeText ??= new Box(this.#addLayer()).write(UNSEEN).element;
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
      children: isCovered ? [] : lineSpecs(layout, looks, isPlain),
    });
    if (keepsSelection) this.#field!.write();
  }
}
