import { solver } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import type { LivePart } from '../core/live-part.ts';
import { px, StyledElement } from './styled-element.ts';

/** Keeps the page's own elements over parts: inside a part's box where it has one, or else in one that the solver places. */
export class Overlays {
  readonly #instance: Instance;
  readonly #root: HTMLElement;
  readonly #frames = new Map<LivePart, StyledElement>();

  constructor(instance: Instance, root: HTMLElement) {
    this.#instance = instance;
    this.#root = root;
  }

  get needsGeometry(): boolean {
    return this.#frames.size > 0;
  }

  paint(boxOf?: (part: LivePart) => HTMLElement | undefined): void {
    for (const part of this.#instance.parts) {
      const box = part.overlays?.length ? (boxOf?.(part) ?? this.#placeFrame(part)) : this.#dropFrame(part);
      for (const overlay of part.overlays ?? []) if (overlay.parentNode !== box) box!.append(overlay);
    }
  }

  destroy(): void {
    for (const part of this.#frames.keys()) this.#dropFrame(part);
  }

  #placeFrame(part: LivePart): HTMLElement {
    const { x, y, width, height } = solver().solved(part);
    const frame = this.#frames.get(part) ?? new StyledElement();
    if (!this.#frames.has(part)) {
      // Tab and screen readers follow the order of the elements, so the frames keep the order in which they came.
      const last = [...this.#frames.values()].at(-1);
      if (last) last.element.after(frame.element);
      else this.#root.prepend(frame.element);
    }
    this.#frames.set(part, frame);
    return frame.write({
      position: 'absolute',
      left: px(x),
      top: px(y),
      width: px(width),
      height: px(height),
      'z-index': `${this.#instance.parts.length + 1}`,
      'pointer-events': 'none',
      'border-radius': part.state.css['border-radius'],
    }).element;
  }

  #dropFrame(part: LivePart): undefined {
    this.#frames.get(part)?.element.remove();
    this.#frames.delete(part);
    return undefined;
  }
}
