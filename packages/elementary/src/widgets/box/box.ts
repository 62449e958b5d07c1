import { edjeSettings } from '@elementary-dom/edje/toolkit';
import type { PropertyValues } from '@lit/reactive-element';
import { Widget } from '../../base/widget.ts';
import { create } from '../../support/dom.ts';
import { alignInside, FILL, pairOf } from '../../support/hints.ts';
import view from './view.ts';

const isPacked = (node: Node): node is Element | Text =>
  node instanceof Text
    ? !!node.data.trim()
    : node instanceof Element && !node.matches('[hidden], script, style, template');

/**
 * A column or a row, laid out by Elementary's rules. It draws nothing. A child gives its hints as `data-weight="x y"`,
 * its share of the spare room, and `data-align="x y"`, from 0 to 1 or `fill`, its place in the room that it gets.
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

  constructor() {
    super();
    const attributeFilter = ['data-weight', 'data-align', 'hidden'];
    new MutationObserver((records) => {
      if (records.some(({ target }) => target.parentNode === this)) this.requestUpdate();
    }).observe(this, { subtree: true, attributeFilter });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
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
    const gap = Math.max(0, this.gap * (this.inherit((scope) => scope.scale) ?? edjeSettings.scale));
    const layout = homogeneous ? `grid; grid: ${flow}` : `flex; flex-direction: ${horizontal ? 'row' : 'column'}`;
    this.#line.style.cssText = `display: ${layout}; gap: ${gap}px`;

    const cells = [...this.#line.children] as HTMLSlotElement[];
    for (const spare of cells.splice(children.length)) spare.remove();
    children.forEach((child, index) => {
      const cell = cells[index] ?? this.#line.appendChild(create('slot'));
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
