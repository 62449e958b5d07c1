import { instanceOf, isLaidOutByCss, type Size } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { tabOrder } from '../focus/tab-order.ts';
import { Layer } from '../popover/layer.ts';
import { MARGIN, measureAround, placeBeside, type Anchor, type Preference, type Side } from '../popover/place.ts';
import { focusedElement, lineage } from '../support/flat-tree.ts';
import type { Skin } from '../theme/skin.ts';
import { isElement, labelNodesOf } from '../view/source.ts';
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
  /** Focuses the content that has `autofocus`, else the first tab stop, else the layer, unless the page chooses first. */
  protected focusContent(): void;
}

/** Whatever its frame takes, a body gets this many pixels. */
const LEAST_BODY = 48;

/** A skin and those in its parts, from the outside in. */
const skinsIn = (skin: Skin | undefined): Skin[] =>
  skin ? [skin, ...[...(skin.inner?.values() ?? [])].flatMap(skinsIn)] : [];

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
      const maxWidth = limit(width - frame.width);
      // The solver gives what can wrap a narrow column. That is right for bare text, as in EFL, but a form needs its width.
      const grows = skinsIn(this.skin).some(({ edje }) => !isLaidOutByCss(edje)) && labelNodesOf(this).some(isElement);
      // Writing what is there already changes no attribute, and so causes no new measuring.
      Object.assign(body.style, {
        width: grows ? 'max-content' : '',
        minWidth: grows ? `calc(100% - 2 * ${getComputedStyle(body).marginTop})` : '',
        maxWidth: grows ? `min(${maxWidth}, var(--edje--widest) - ${frame.width}px)` : maxWidth,
        maxHeight: limit(height - frame.height),
      });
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
      const { states } = this.internals;
      // A script may focus the content as soon as it has opened the layer, so that must be on the page now.
      states.add('arriving');
      for (const { edje } of skinsIn(this.skin)) {
        instanceOf(edje).read();
        instanceOf(edje).paint();
      }
      const first = focusedElement();
      const find = (): HTMLElement | undefined => {
        if (!this.#body?.parentElement?.checkVisibility({ visibilityProperty: true })) return undefined;
        const focused = focusedElement();
        if (focused && focused !== first && lineage(focused).includes(element)) return focused;
        const chosen = [...this.querySelectorAll<HTMLElement>('[autofocus]')].find((each) => each.checkVisibility());
        // A theme may stack the buttons below the content, which puts them first in the tab order.
        const firstControl = tabOrder(this.#body).find((stop) => stop !== this.#body);
        return chosen ?? firstControl ?? tabOrder(element)[0] ?? element;
      };
      this.layer.focus(find, () => states.delete('arriving'));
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
