import type { View, ViewOptions } from '../core/hooks.ts';
import type { Instance } from '../core/instance.ts';
import { pageSettings } from '../core/page-settings.ts';
import { solve } from '../layout/update.ts';
import { resize } from '../lifecycle/lifecycle.ts';
import type { Point, Size } from '../util/geometry.ts';
import { measureContents } from './content-measurer.ts';
import { GroupView } from './group-view.ts';
import { loading } from './loading.ts';
import { announceNaturalSize, fittedSize, followFont } from './measuring.ts';
import { observeSize, onNextFrame, unobserveSize } from './observe.ts';
import { Overlays } from './overlays.ts';
import { PointerInput } from './pointer-input.ts';
import { serverMarkupIn } from './slots.ts';
import { StyledElement, type Style } from './styled-element.ts';

/** Containment keeps the parts out of the page's layout, scrolling and stacking. */
const ROOT: Style = {
  position: 'relative',
  flex: 'auto',
  'min-width': '0',
  height: '100%',
  contain: 'size layout style',
};
const FONT_PROBE: Style = { position: 'absolute', width: 'calc(var(--edje-density,1)*10em)', height: '0' };
let rootTemplate: StyledElement | undefined;

/** Draws a root instance inside an element, and follows that element's size. */
export class DomView implements View {
  readonly element: HTMLElement;
  readonly #instance: Instance;
  readonly #groupView: GroupView;
  readonly #fits: boolean;
  /** This is the element whose size the group takes. */
  readonly #frame: Element;
  #naturalSize = '';
  #hasSize = false;
  /** A size that `resize` had set holds for as long as the element keeps this one. */
  #pinnedAt: string | undefined;
  #input: PointerInput | undefined;
  #overlays: Overlays | undefined;
  /** In a group that follows the page's font, this element changes its size with that font. */
  readonly #fontProbe: HTMLElement | undefined;

  constructor(instance: Instance, container: Element | ShadowRoot, { fit = false, keepsSize }: ViewOptions) {
    const { element } = (rootTemplate ??= new StyledElement().write(ROOT)).clone();
    this.element = element;
    this.#instance = instance;
    this.#groupView = new GroupView(instance, element);
    this.#fits = fit;
    this.#frame = fit ? element : container.nodeType === 11 ? (container as ShadowRoot).host : (container as Element);
    element.addEventListener('pointerover', this);
    element.addEventListener('pointerdown', this, true);
    element.addEventListener('slotchange', this);
    serverMarkupIn(container)?.remove();
    container.append(element);
    if (keepsSize) this.#pinnedAt = `${[element.offsetWidth, element.offsetHeight]}`;
    if (instance.plan.fontSize) {
      this.#fontProbe = element.appendChild(new StyledElement().write(FONT_PROBE).element);
      observeSize(this.#fontProbe, this.#noticeFont);
    }
    observeSize(this.#frame, this.#follow);
  }

  get pointerPosition(): Point | undefined {
    return this.#input?.position;
  }

  handleEvent(event: PointerEvent): void {
    if (event.type === 'slotchange') return this.#noticeSlot(event.target as HTMLSlotElement);
    (this.#input ??= new PointerInput(this.#instance, this.element)).handleEvent(event);
  }

  read(): void {
    if (!this.#hasSize) followFont(this.#instance, this.element);
    if (!this.#hasSize && !this.#fits) this.#readSize();
    this.#groupView.prepare();
    if (!this.#fits) return;
    const size = fittedSize(this.#instance);
    // Most widgets are not stretched, so guessing saves a layout. The observer corrects it before the frame is drawn.
    if (!this.#hasSize) resize(this.#instance, ...size);
  }

  paint(): void {
    if (this.#fits) this.#writeNaturalSize();
    this.#groupView.paint();
    if (this.#instance.parts.some((part) => part.overlays))
      (this.#overlays ??= new Overlays(this.#instance, this.element)).paint();
  }

  async ready(): Promise<void> {
    const instance = this.#instance;
    do {
      await Promise.all([...loading, document.fonts.status === 'loading' && document.fonts.ready]);
      if (instance.view === this) this.#groupView.prepare();
      measureContents();
      if (instance.view === this) this.#readSize();
      // Lets every other view read before this one writes.
      await undefined;
      if (instance.view !== this || instance.frozen || pageSettings.frozen) return;
      // A manual clock may not be advanced again.
      solve(instance);
      this.paint();
    } while (loading.size > 0);
  }

  destroy(): void {
    unobserveSize(this.#frame, this.#follow);
    if (this.#fontProbe) unobserveSize(this.#fontProbe, this.#noticeFont);
    this.#input?.destroy();
    this.element.remove();
    this.#groupView.destroy();
  }

  #writeNaturalSize(): void {
    const size = `${fittedSize(this.#instance).join('px ')}px`;
    solve(this.#instance);
    if (size === this.#naturalSize) return;
    this.element.style.containIntrinsicSize = this.#naturalSize = size;
    announceNaturalSize(this.element);
  }

  /** Bare text is measured as EFL would. Only a slot that holds elements is measured in the page. */
  #noticeSlot(slot: HTMLSlotElement): void {
    const part = this.#instance.parts.find((each) => each.slot === slot.name);
    const isRich = slot.assignedElements({ flatten: true }).length > 0;
    if (!part || !this.element.contains(slot) || isRich === !!part.isSlotRich) return;
    part.isSlotRich = isRich;
    this.#instance.invalidate();
  }

  /** A new scale changes the natural size at the next paint, which must not be one that the observer causes. */
  readonly #noticeFont = (): void =>
    onNextFrame(() => followFont(this.#instance, this.element) && this.#instance.invalidateTree());

  #readSize(): void {
    const { offsetWidth: width, offsetHeight: height } = this.element;
    if (width && height) this.#follow({ width, height });
  }

  readonly #follow = ({ width, height }: Size): void => {
    // An element that is not rendered has no size to follow.
    if (!width && !height && !this.element.getClientRects().length) return;
    this.#hasSize = true;
    if (this.#pinnedAt === `${[width, height].map(Math.round)}`) return;
    this.#pinnedAt = undefined;
    resize(this.#instance, Math.round(width), Math.round(height));
  };
}
