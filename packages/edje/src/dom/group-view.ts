import type { Description } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { clipOf, type Clip } from './clip.ts';
import { drawings, type Drawing } from './drawing.ts';
import { observeText, unobserveText } from './observe.ts';
import { paintHooks } from './painters.ts';
import { holdsContent, isFlowed, PartView } from './part-view.ts';
import { StyledElement, type Style } from './styled-element.ts';

const DEAF_TYPES = new Set(['SPACER', 'SWALLOW', 'BOX', 'TABLE']);

const hasInk = ({ color, css }: Description): boolean => color[3] > 0 || Object.keys(css).length > 0;

/**
 * Tells whether a visible part draws anything, or may be about to fade in. Adding its element then would cost a layout.
 */
function paints(part: LivePart): boolean {
  const { type, descriptions } = part.model;
  if (type === 'RECT') return descriptions.some(hasInk) || !!part.custom;
  if (type === 'TEXT') return !part.solved.line!.isEmpty || part.slot !== undefined;
  return /IMAGE|VECTOR|PROXY|TEXTBLOCK/.test(type);
}

const isOutside = ({ solved: { x, y, width, height }, instance }: LivePart): boolean =>
  x < 0 || y < 0 || x + width > instance.width || y + height > instance.height;

/**
 * A group view holds the elements of one instance's parts. They are siblings in stacking order, made when first needed.
 */
export class GroupView {
  readonly #instance: Instance;
  readonly #element: HTMLElement;
  readonly #isCopy: boolean;
  /** The views are made when first needed. Until then the elements, if there are any, are a plain copy of `#copied`. */
  #views: (PartView | undefined)[] | undefined;
  #copied: Drawing | undefined;

  constructor(instance: Instance, element: HTMLElement, isCopy = false) {
    this.#instance = instance;
    this.#element = element;
    this.#isCopy = isCopy;
  }

  /** Puts contents in the page before the layout, so that they can be measured for it. */
  prepare(): void {
    for (const part of this.#instance.parts) {
      (holdsContent(part) ? this.#viewOf(part) : this.#views?.[part.index])?.painter?.prepare?.();
    }
  }

  paint(): void {
    const { isLayoutShared, parts } = this.#instance;
    const layout =
      isLayoutShared && !this.#isCopy && !parts.some((part) => holdsContent(part) || isFlowed(part))
        ? this.#instance.layout
        : undefined;
    const drawing = layout && drawings.get(layout);
    const isFirst = !this.#views && !this.#copied;
    if (drawing && (drawing.elements || !isFirst)) return this.#follow(drawing, isFirst);
    const styles = this.#paintAfresh();
    if (!layout) return;
    const shown = [...styles.keys()].filter((index) => styles[index]);
    const elements = isFirst ? new DocumentFragment() : undefined;
    elements?.append(...shown.map((index) => this.#views![index]!.element.cloneNode()));
    drawings.set(layout, { styles, shown, elements });
  }

  destroy(): void {
    this.#views?.forEach((view) => view?.destroy());
    for (const element of this.#copiedElements()) {
      unobserveText(element);
      element.remove();
    }
  }

  #follow(drawing: Drawing, isFirst: boolean): void {
    const { parts } = this.#instance;
    if (isFirst) this.#element.append((this.#copied = drawing).elements!.cloneNode(true));
    if (this.#copied !== drawing) {
      for (const part of parts) {
        const style = drawing.styles[part.index];
        if (style) this.#viewOf(part).box.write(style);
        else this.#ownViews()[part.index]?.hide();
      }
    }
    const copies = this.#copiedElements();
    drawing.shown.forEach((index, at) => {
      const part = parts[index]!;
      if (!part.solved.line) return;
      paintHooks.writeText!(part, copies[at] ?? this.#views![index]!.element, false);
      if (isFirst) observeText(copies[at]!);
    });
  }

  /** Returns the style of each part that shows. */
  #paintAfresh(): (Style | undefined)[] {
    const { parts, plan } = this.#instance;
    const views = this.#ownViews();
    const styles: (Style | undefined)[] = [];
    // By the end of this loop, the clippers are the parts that have an entry.
    const known: (Clip | undefined)[] = [];
    const clips = parts.map(({ solved, model }) => clipOf(parts[model.type === 'SPACER' ? -1 : solved.clipTo], known));
    let coversContent = false;
    for (const part of parts) {
      const { solved, index, model } = part;
      const clip = clips[index]!;
      // What a SWALLOW or GROUP holds is an object of its own, which `no_render` does not reach.
      const isUnrendered = solved.noRender && !part.content;
      const shown = solved.visible && clip.visible && !isUnrendered && !solved.map?.culled && !known[index];
      const style: Style = {};
      if (holdsContent(part)) {
        if (!shown || paintHooks.isHiddenSource?.(part)) style.visibility = 'hidden';
        if (!model.mouseEvents) style['pointer-events'] = 'none';
        this.#viewOf(part).paint(clip, style);
        coversContent ||= shown;
        continue;
      }
      // The engine finds the parts under the pointer. Elements matter only where the browser must know too.
      const hears = model.mouseEvents && !plan.clippers.has(index) && !DEAF_TYPES.has(model.type);
      const drags = hears && !!(part.drag ?? parts[model.dragable.events]?.drag);
      const blocks = hears && !model.repeatEvents;
      const catches = drags || (hears && !!part.cursor) || (coversContent ? blocks : hears && isOutside(part));
      const painted = shown && paints(part) && !paintHooks.isHiddenSource?.(part);
      if (painted || (shown && catches && model.type === 'RECT')) {
        if (!blocks && !catches) style['pointer-events'] = 'none';
        if (drags) style['touch-action'] = 'none';
        this.#viewOf(part).paint(clip, (styles[index] = style), painted);
      } else views[index]?.hide();
    }
    return styles;
  }

  /** The copied elements are the last children, because the view may have put elements of its own before them. */
  #copiedElements(): HTMLElement[] {
    const elements: HTMLElement[] = [];
    let node = this.#element.lastChild;
    for (let at = this.#copied?.shown.length ?? 0; at-- > 0; node = node!.previousSibling)
      elements[at] = node as HTMLElement;
    return elements;
  }

  #ownViews(): (PartView | undefined)[] {
    if (!this.#views) {
      const views: PartView[] = (this.#views = []);
      this.#copiedElements().forEach((element, at) => {
        const index = this.#copied!.shown[at]!;
        views[index] = new PartView(
          this.#instance.parts[index]!,
          false,
          new StyledElement(element, this.#copied!.styles[index]),
        );
      });
      this.#copied = undefined;
    }
    return this.#views;
  }

  #viewOf(part: LivePart): PartView {
    const views = this.#ownViews();
    let view = views[part.index];
    if (!view) {
      let above = part.index;
      while (above < views.length && !views[above]) above++;
      view = new PartView(part, this.#isCopy);
      this.#element.insertBefore(view.element, views[above]?.element ?? null);
      views[part.index] = view;
    }
    return view;
  }
}
