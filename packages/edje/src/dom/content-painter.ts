import type { Content } from '../core/content.ts';
import type { LivePart } from '../core/live-part.ts';
import { withColorOf, type Clip } from './clip.ts';
import { isWhite, liveColor, tintedColor, WHITE } from './color.ts';
import { ContentMeasurer } from './content-measurer.ts';
import { GroupView } from './group-view.ts';
import { MultiplyFilter } from './multiply-filter.ts';
import { paintHooks, type Painter } from './painters.ts';
import { placedAt, px, StyledElement, type Style } from './styled-element.ts';

/** A grid stretches what is inside, without touching its styles. */
const CELL: Style = { display: 'grid', grid: '100%/100%' };

/** This is the place of one element or inner group. */
interface Cell {
  box: StyledElement;
  groupView?: GroupView;
  measurer?: ContentMeasurer;
}

const contentsOf = ({ content, items }: LivePart): Content[] =>
  (items ?? (content ? [content] : [])).filter((each) => each.element ?? each.instance);

/** Paints the parts that hold things: SWALLOW, GROUP, EXTERNAL, BOX and TABLE. */
export class ContentPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;
  readonly #isCopy: boolean;
  #cells = new Map<Content, Cell>();
  #filter: MultiplyFilter | undefined;

  constructor(part: LivePart, { element }: StyledElement, isCopy: boolean) {
    this.#part = part;
    this.#element = element;
    this.#isCopy = isCopy;
  }

  prepare(): void {
    this.#placeCells(contentsOf(this.#part));
    for (const { groupView, measurer } of this.#cells.values()) {
      groupView?.prepare();
      measurer?.check();
    }
  }

  paint(style: Style, outer: Clip): void {
    const part = this.#part;
    const { solved } = part;
    this.#placeCells(contentsOf(part));
    for (const [content, { box, groupView, measurer }] of this.#cells) {
      const { x, y, width, height } = content.box ?? solved;
      box.write({
        ...placedAt(x - solved.x, y - solved.y),
        ...CELL,
        'place-items': measurer?.alignment ?? 'stretch',
        width: px(Math.max(0, width)),
        height: px(Math.max(0, height)),
      });
      groupView?.paint();
    }
    // A container's colour is multiplied into its children. A swallow's is only offered, as `currentColor`.
    const clip = part.items ? withColorOf(part, outer) : outer;
    if (!part.items) style.color = liveColor(part.instance, solved);
    style.opacity = clip.color[3] < 255 ? `${clip.color[3] / 255}` : undefined;
    if (isWhite(clip.color)) return;
    this.#filter ??= new MultiplyFilter(this.#element, 'feFlood');
    this.#filter.factor.style.floodColor = tintedColor(WHITE, clip);
    style.filter = `${this.#filter.url} ${style.filter ?? ''}`;
  }

  destroy(): void {
    this.#placeCells([]);
  }

  /** Gives each content a cell, in order, and moves none that is in place: that would cost it its focus. */
  #placeCells(contents: Content[]): void {
    const old = this.#cells;
    const placed = [...old.keys()];
    if (contents.length === placed.length && contents.every((content, index) => content === placed[index])) return;
    const staying = new Set(contents);
    for (const [content, { box, groupView, measurer }] of old) {
      if (staying.has(content)) continue;
      measurer?.destroy();
      groupView?.destroy();
      box.element.replaceChildren();
      box.element.remove();
    }
    this.#cells = new Map();
    let next = this.#element.firstChild;
    for (const content of contents) {
      const cell = old.get(content) ?? this.#createCell(content);
      this.#cells.set(content, cell);
      if (cell.box.element === next) next = next.nextSibling;
      else this.#element.insertBefore(cell.box.element, next);
      if (content.measured && !this.#isCopy)
        cell.measurer ??= new ContentMeasurer(cell.box, content, this.#part.instance);
    }
  }

  #createCell({ element, instance }: Content): Cell {
    const box = new StyledElement().write({ ...placedAt(0, 0), ...CELL });
    if (instance) return { box, groupView: new GroupView(instance, box.element, this.#isCopy) };
    box.element.append(...(this.#isCopy ? paintHooks.stillCopyOf!(element!) : [element!]));
    return { box };
  }
}
