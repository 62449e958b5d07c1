import type { Description } from '@elementary-dom/model';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import type { Style } from './box.ts';
import { clipOf, type Clip } from './clip.ts';
import { paintHooks } from './painters.ts';
import { holdsGuests, PartView } from './part-view.ts';

const hasInk = ({ color, css }: Description): boolean => color[3] > 0 || Object.keys(css).length > 0;

/** Whether a visible part draws anything, or may be about to fade in: adding its element then would cost a layout. */
function paints(part: LivePart): boolean {
  const { type, descriptions } = part.model;
  if (type === 'RECT') return descriptions.some(hasInk) || !!part.custom;
  if (type === 'TEXT') return !!part.solved.line!.text;
  return /IMAGE|VECTOR|PROXY|TEXTBLOCK/.test(type);
}

const isOutside = ({ solved: { x, y, width, height }, instance }: LivePart): boolean =>
  x < 0 || y < 0 || x + width > instance.width || y + height > instance.height;

/** The elements of one instance's parts: siblings in stacking order, each made when it is first needed. */
export class Stage {
  readonly #instance: Instance;
  readonly #element: HTMLElement;
  readonly #isCopy: boolean;
  readonly #views: (PartView | undefined)[] = [];

  constructor(instance: Instance, element: HTMLElement, isCopy = false) {
    this.#instance = instance;
    this.#element = element;
    this.#isCopy = isCopy;
  }

  /** Puts guests in the page before the layout, so that they can be measured for it. */
  prepare(): void {
    for (const part of this.#instance.parts) {
      (holdsGuests(part) ? this.#viewOf(part) : this.#views[part.index])?.painter?.prepare?.();
    }
  }

  paint(): void {
    const { parts, plan } = this.#instance;
    // By the end of this loop, the clippers are the parts that have an entry.
    const known: (Clip | undefined)[] = [];
    const clips = parts.map(({ solved, model }) => clipOf(parts[model.type === 'SPACER' ? -1 : solved.clipTo], known));
    let coversGuest = false;
    for (const part of parts) {
      const { solved, index, model } = part;
      const clip = clips[index]!;
      // What a SWALLOW or GROUP holds is an object of its own, which `no_render` does not reach.
      const isUnrendered = solved.noRender && !part.guest;
      const shown = solved.visible && clip.visible && !isUnrendered && !solved.map?.culled && !known[index];
      const style: Style = {};
      if (holdsGuests(part)) {
        if (!shown || paintHooks.isHiddenSource?.(part)) style.visibility = 'hidden';
        if (!part.mouseEvents) style['pointer-events'] = 'none';
        this.#viewOf(part).paint(clip, style);
        coversGuest ||= shown;
        continue;
      }
      // The engine finds the parts under the pointer. Elements matter only where the browser must know too.
      const hears = part.mouseEvents && !plan.clippers.has(index) && !/SPACER|SWALLOW|BOX|TABLE/.test(model.type);
      const drags = hears && !!(part.drag ?? parts[model.dragable.events]?.drag);
      const blocks = hears && !part.repeatEvents;
      const catches = drags || (hears && !!part.cursor) || (coversGuest ? blocks : hears && isOutside(part));
      const painted = shown && paints(part) && !paintHooks.isHiddenSource?.(part);
      if (painted || (shown && catches && model.type === 'RECT')) {
        if (!blocks && !catches) style['pointer-events'] = 'none';
        if (drags) style['touch-action'] = 'none';
        this.#viewOf(part).paint(clip, style, painted);
      } else this.#views[index]?.hide();
    }
  }

  destroy(): void {
    for (const view of this.#views) view?.destroy();
  }

  #viewOf(part: LivePart): PartView {
    const views = this.#views;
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
