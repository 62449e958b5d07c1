import type { Size } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { tabOrder } from '../focus/tab-order.ts';
import { Layer } from '../popover/layer.ts';
import { MARGIN, measureAround, placeBeside, type Anchor, type Preference, type Side } from '../popover/place.ts';
import type { Skin } from '../theme/skin.ts';
import type { Constructor } from './mixin.ts';
import type { Openable } from './openable.ts';

/** Where a layer has been put: its side, and how far across and down it the anchor's middle lies, from 0 to 1. */
export interface Placed {
  side: Side;
  across: number;
  down: number;
}

const withinOne = (share: number): number => Math.min(Math.max(share, 0), 1);

/** The drag value that puts an arrow on the edge nearest to the anchor's middle. */
export const tipOf = ({ across, down }: Placed): { x: number; y: number } => ({
  x: withinOne(across),
  y: withinOne(down),
});

/**
 * A widget whose group is drawn in the top layer, at the size of its content. Its view has the markup of `layer` and
 * `body`, and gives a group only while `isShown`.
 */
export declare abstract class Layered extends Openable {
  /** @internal Whether it is on the screen, also while it closes. */
  get isShown(): boolean;
  protected get layer(): Layer;
  /** Whether Escape, and a press or the focus elsewhere, call `dismiss`. */
  protected get isDismissable(): boolean;
  /** What it opens beside, and gives the focus back to. */
  protected get opener(): Element | undefined;
  /** Tells the group to come in or go out. Returns whether the group moves, and `layer.hide()` follows. */
  protected abstract play(skin: Skin, isOpen: boolean): boolean;
  protected abstract place(): void;
  protected dismiss(): void;
  /** Makes the body scroll where the whole layer would be larger than `size`. */
  protected limitTo(size: Size): void;
  protected placeBeside(anchor: Anchor | undefined, preference: Preference): Placed;
  /** Focuses the content that has `autofocus`, else the first tab stop, else the layer. */
  protected focusContent(): void;
}

/** Whatever its frame takes, a body gets this many pixels. */
const LEAST_BODY = 48;

export function withLayer<Base extends Constructor<Openable>>(base: Base): Base & Constructor<Layered> {
  abstract class WithLayer extends (base as unknown as typeof Openable) {
    #layer?: Layer;

    get isShown(): boolean {
      return this.open || !!this.#layer?.isShown;
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#layer?.hide();
    }

    protected abstract play(skin: Skin, isOpen: boolean): boolean;
    protected abstract place(): void;

    protected get layer(): Layer {
      return (this.#layer ??= new Layer(this.renderRoot.querySelector<HTMLElement>('.layer')!, {
        changed: () => this.requestUpdate(),
        place: () => this.#body?.isConnected && this.place(),
        dismiss: this.isDismissable ? () => this.dismiss() : undefined,
      }));
    }

    protected get isDismissable(): boolean {
      return true;
    }

    protected get opener(): Element | undefined {
      return this.source;
    }

    protected dismiss(): void {
      this.close();
    }

    protected override prepare(skin: Skin): void {
      super.prepare(skin);
      skin.edje.onSignal('elm,action,hide,finished', '*', () => this.open || this.layer.hide());
    }

    protected override updated(changed: PropertyValues): void {
      const { open, skin } = this;
      if (open && this.isConnected) {
        const { layer } = this;
        layer.show(this.opener, [layer.element]);
        layer.refresh();
      }
      const moves = !!skin?.changed('open', open) && this.play(skin!, open);
      if (!open) this.#layer?.close(moves);
      super.updated(changed);
    }

    protected limitTo({ width, height }: Size): void {
      const body = this.#body!;
      const frame = this.#frame;
      const limit = (length: number): string => `${Math.max(LEAST_BODY, Math.floor(length))}px`;
      const [maxWidth, maxHeight] = [limit(width - frame.width), limit(height - frame.height)];
      if (body.style.maxWidth !== maxWidth) body.style.maxWidth = maxWidth;
      if (body.style.maxHeight !== maxHeight) body.style.maxHeight = maxHeight;
      // The keyboard can scroll only what it can reach.
      const tabIndex = body.scrollHeight > body.clientHeight + 1 ? 0 : -1;
      if (body.getAttribute('tabindex') !== `${tabIndex}`) body.tabIndex = tabIndex;
    }

    protected placeBeside(anchor: Anchor | undefined, preference: Preference): Placed {
      const { element } = this.layer;
      const body = this.#body!;
      const { view, box } = measureAround(element, anchor);
      const wanted = {
        width: element.offsetWidth,
        height: Math.max(element.offsetHeight, this.#frame.height + body.scrollHeight),
      };
      const { side, ...fitted } = placeBeside(box, wanted, view, preference);
      const isCut = fitted.height < wanted.height;
      this.limitTo({ width: view.width - 2 * MARGIN, height: isCut ? fitted.height : view.height });
      Object.assign(element.style, { insetInlineStart: `${fitted.x}px`, top: `${fitted.y}px` });
      const across = (box.x + box.width / 2 - fitted.x) / (fitted.width || 1);
      return { side, across, down: (box.y + box.height / 2 - fitted.y) / (fitted.height || 1) };
    }

    protected focusContent(): void {
      const { element } = this.layer;
      this.layer.focus(() => {
        if (!this.#body?.checkVisibility({ visibilityProperty: true })) return undefined;
        const chosen = [...this.querySelectorAll<HTMLElement>('[autofocus]')].find((each) => each.checkVisibility());
        // A theme may stack the buttons below the content, which puts them first in the tab order.
        const firstControl = tabOrder(this.#body).find((stop) => stop !== this.#body);
        return chosen ?? firstControl ?? tabOrder(element)[0] ?? element;
      });
    }

    get #body(): HTMLElement | undefined {
      return this.elementById('body');
    }

    /** What the groups draw around the body's part. The part is measured, as it keeps step with the layer. */
    get #frame(): Size {
      const [layer, part] = [this.layer.element, this.#body!.parentElement!];
      const margins = 2 * parseFloat(getComputedStyle(this.#body!).marginTop);
      return {
        width: layer.offsetWidth - part.offsetWidth + margins,
        height: layer.offsetHeight - part.offsetHeight + margins,
      };
    }
  }
  return WithLayer as never;
}
