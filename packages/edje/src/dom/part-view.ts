import { hasTextProperties, PAINT_PROPERTIES, type Part } from '@elementary-dom/model';
import type { LivePart } from '../core/live-part.ts';
import { cssClip, type Clip } from './clip.ts';
import { partNames } from './color.ts';
import { canMove } from './moving-parts.ts';
import { painters, paintHooks, type Painter, type PainterType } from './painters.ts';
import { hideFromReaders } from './slots.ts';
import { px, StyledElement, translation, type Style } from './styled-element.ts';

/**
 * This keeps each part's element as it was first painted. Later ones are cloned from it, and only differences are
 * written.
 */
const templates = new WeakMap<Part, StyledElement>();

const scaleLengths = (value: string, scale: number): string =>
  scale === 1 ? value : value.replace(/[\d.]+(?=px)/g, (length) => `${Number(length) * scale}`);

export const holdsContent = ({ content, items }: LivePart): boolean =>
  !!(content?.element ?? content?.instance ?? items?.length);

/** Tells whether a part's text is one that only the browser can set and measure. */
export const isFlowed = ({ model: { type }, state, slot, isSlotRich }: LivePart): boolean =>
  type === 'TEXT' ? (slot !== undefined && !!isSlotRich) || hasTextProperties(state.css) : slot !== undefined;

const painterTypeOf = (part: LivePart, isCopy: boolean): PainterType | undefined =>
  painters[isFlowed(part) && !isCopy ? 'flowed' : part.model.type];

/** A part view keeps one part's element up to date. */
export class PartView {
  readonly box: StyledElement;
  painter: Painter | undefined;
  /** A mapped part has this element around its own. */
  frame: StyledElement | undefined;
  readonly #part: LivePart;
  readonly #canMove: boolean;
  readonly #isCopy: boolean;

  /** `box` is the part's element, where it has one already. */
  constructor(part: LivePart, isCopy: boolean, box?: StyledElement) {
    const { model } = part;
    const type = painterTypeOf(part, isCopy);
    const template = templates.get(model);
    this.#part = part;
    this.#isCopy = isCopy;
    this.#canMove = canMove(part.instance.plan.group, part.index);
    this.box = box ?? template?.clone() ?? new StyledElement(document.createElement(type?.tag ?? 'div'));
    if (!box && !template) this.box.element.setAttribute('part', partNames(model.name));
    this.painter = type && new type(part, this.box, isCopy);
  }

  get element(): HTMLElement {
    return (this.frame ?? this.box).element;
  }

  /** `style` holds what the part's surroundings ask for. A part that is not `painted` is there for the pointer alone. */
  paint(clip: Clip, style: Style, painted = true): void {
    const part = this.#part;
    const { solved, model } = part;
    const area = solved.line ?? solved;
    const type = painterTypeOf(part, this.#isCopy);
    if (type && this.painter?.constructor !== type) {
      this.painter?.destroy?.();
      this.box.element.replaceChildren();
      this.painter = new type(part, this.box, this.#isCopy);
    }
    style.position = 'absolute';
    style.left = this.#canMove ? '0' : px(area.x);
    style.top = this.#canMove ? '0' : px(area.y);
    style.transform = this.#canMove ? translation(area.x, area.y) : undefined;
    // On its way, a box gains and loses a pixel by rounding. Following that would cost a layout each frame.
    const ends = area === solved ? solved.blend : undefined;
    style.width = px(Math.max(0, ends && ends.from.width === ends.to.width ? ends.to.width : area.width));
    style.height = px(Math.max(0, ends && ends.from.height === ends.to.height ? ends.to.height : area.height));
    style.clip = cssClip(clip, area);
    clip = paintHooks.map?.(part, this, style, clip) ?? clip;
    if (painted) {
      if (clip.color[3] < 255) style.opacity = `${clip.color[3] / 255}`;
      const css: Style = solved.description.css;
      for (const name of PAINT_PROPERTIES) {
        if (!css[name]) continue;
        const scaled = scaleLengths(css[name], part.scale);
        // A map may have set a filter already.
        style[name] = name === 'filter' ? `${scaled} ${style.filter ?? ''}` : scaled;
      }
      this.painter?.paint(style, clip);
      if (clip.mask) paintHooks.mask?.(clip.mask, area, style);
    }
    hideFromReaders(part, this.box.element);
    if (part.cursor) style.cursor = part.cursor;
    this.box.write(style);
    if (!templates.has(model) && !style.mask) templates.set(model, this.box.clone());
  }

  hide(): void {
    const { box } = this;
    if (!box.style.visibility) box.write({ ...box.style, visibility: 'hidden' });
  }

  destroy(): void {
    this.painter?.destroy?.();
    this.element.remove();
  }
}
