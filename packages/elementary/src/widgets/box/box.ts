import { edjeSettings } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { MarkupRenderer } from '../../base/markup-renderer.ts';
import { Widget } from '../../base/widget.ts';
import { create } from '../../support/dom.ts';
import { alignInside, FILL, pairOf } from '../../support/hints.ts';
import { sharedSlotRoot } from './shared-slot.ts';
import view from './view.ts';

const isPacked = (node: Node): node is Element | Text =>
  node instanceof Text
    ? !!node.data.trim()
    : node instanceof Element && !node.matches('[hidden], script, style, template');

/**
 * A column or a row, which draws nothing. A child takes `data-weight="x y"`, its share of the spare room, and
 * `data-align="x y"`, from 0 to 1 or `fill`, its place in the room that it gets.
 *
 * One value stands for both. A child that a script adds is shown in the next microtask.
 *
 * @example
 * <elm-box horizontal gap="8" style="width: 100%">
 *   <elm-button>Back</elm-button>
 *   <elm-slider data-weight="1" data-align="fill 0.5" aria-label="Position"></elm-slider>
 * </elm-box>
 *
 * @tag elm-box
 * @slot - The children.
 * @attr {boolean} horizontal - Makes it a row.
 * @attr {boolean} homogeneous - Gives all children the same room.
 * @attr {number} gap - Pixels between two children, before the scale.
 * @attr {string} align - Where the children go, as "x y" from 0 to 1, while none has a weight. The default is "0.5".
 */
export class ElmBox extends Widget {
  static override view = view;

  declare horizontal: boolean;
  declare homogeneous: boolean;
  declare gap: number;
  declare align: string;

  readonly #line = create('div', 'line');
  readonly #frame = create('div', 'frame', this.#line);
  /** What draws a shadow root that a server has sent. */
  #sent?: { renderer: MarkupRenderer; sheet: CSSStyleSheet };

  constructor() {
    super();
    const attributeFilter = ['data-weight', 'data-align', 'hidden'];
    new MutationObserver((records) => {
      if (records.some(({ target }) => target.parentNode === this)) this.requestUpdate();
    }).observe(this, { subtree: true, attributeFilter });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const root = this.renderRoot as ShadowRoot;
    const scale = this.inherit((scope) => scope.scale) ?? edjeSettings.scale;
    if (root.slotAssignment === 'named') this.#shareOneSlot(root, scale);
    else this.#giveEachASlot(scale);
  }

  #shareOneSlot(root: ShadowRoot, scale: number): void {
    if (!this.#sent) {
      this.#sent = { renderer: new MarkupRenderer(root), sheet: new CSSStyleSheet() };
      root.adoptedStyleSheets.push(this.#sent.sheet);
    }
    const { markup, css } = sharedSlotRoot(this, this, scale);
    this.#sent.renderer.render(markup);
    this.#sent.sheet.replaceSync(css);
  }

  #giveEachASlot(scale: number): void {
    if (!this.hasUpdated) this.renderRoot.append(this.#frame);
    const { horizontal, homogeneous } = this;
    const axis = horizontal ? 0 : 1;
    const children = [...(this.childNodes as Iterable<Node>)].filter(isPacked);
    const weights = children.map((child) => Math.max(0, pairOf(child, 'data-weight', 0)[axis]));
    const totalWeight = weights.reduce((sum, weight) => sum + weight, 0);

    const align: [number, number] = [FILL, FILL];
    if (!totalWeight) align[axis] = pairOf(this, 'align', 0.5)[axis];
    alignInside(this.#frame, align);
    const flow = horizontal ? 'auto / auto-flow 1fr' : 'auto-flow 1fr / auto';
    const gap = Math.max(0, this.gap * scale);
    const layout = homogeneous ? `grid; grid: ${flow}` : `flex; flex-direction: ${horizontal ? 'row' : 'column'}`;
    this.#line.style.cssText = `display: ${layout}; gap: ${gap}px`;

    const cells = [...this.#line.children] as HTMLSlotElement[];
    for (const spare of cells.splice(children.length)) spare.remove();
    children.forEach((child, index) => {
      const cell = cells[index] ?? this.#line.appendChild(create('slot', 'cell'));
      if (cell.assignedNodes()[0] !== child) cell.assign(child);
      // CSS shares out all of the room only where the weights come to 1 or more.
      cell.style.cssText = `flex-grow: ${(100 * weights[index]!) / (totalWeight || 1)}`;
      if (!cell.classList.toggle('text', child instanceof Text)) alignInside(cell, pairOf(child, 'data-align', 0.5));
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'elm-box': ElmBox;
  }
}
