import type { Content } from '../../core/content.ts';
import type { LivePart } from '../../core/live-part.ts';
import type { Filler } from '../../dom/painters.ts';
import { px, StyledElement, type Style } from '../../dom/styled-element.ts';
import { AXES, type Axis } from '../../util/numbers.ts';

const selfAlignment = (align: number): string =>
  align < 0 ? 'stretch' : align < 0.25 ? 'start' : align > 0.75 ? 'end' : 'center';

function cellStyle({ model, state }: LivePart, item: Content): Style {
  const { padding, align, weight, min, max, position, span, measured } = item;
  const main: Axis = state.container.layout === 'vertical' ? 1 : 0;
  const bound = (axis: Axis): string => (max[axis] < 0 ? '100%' : px(max[axis]));
  return {
    display: 'grid',
    // WebKit adds the width of a flexible track's content to the intrinsic size.
    grid: measured ? 'minmax(0,1fr)/minmax(0%,1fr)' : '100%/100%',
    margin: [padding[2], padding[1], padding[3], padding[0]].map(px).join(' '),
    'max-width': bound(0),
    'max-height': max[1] < 0 ? undefined : bound(1),
    ...(!measured && { contain: 'size', 'contain-intrinsic-size': min.map(px).join(' ') }),
    ...(model.type === 'BOX'
      ? { flex: weight[main] ? `${weight[main] * 1000} 0 0%` : 'none', 'align-self': selfAlignment(align[1 - main]!) }
      : {
          'grid-area': `${position![1] + 1}/${position![0] + 1}/span ${span![1]}/span ${span![0]}`,
          'place-self': `${selfAlignment(align[1])} ${selfAlignment(align[0])}`,
        }),
  };
}

/** A table's lane takes spare room only if each child in it has a weight. */
function lanesOf(items: Content[], axis: Axis): string {
  const expands: boolean[] = [];
  for (const { position, span, weight } of items) {
    for (let lane = position![axis]; lane < position![axis] + span![axis]; lane++) {
      expands[lane] = (expands[lane] ?? true) && weight[axis] > 0;
    }
  }
  return Array.from(expands, (each = false) => (each ? 'auto' : 'fit-content(100%)')).join(' ');
}

/** Gives each child of a BOX or TABLE a cell, on the CSS path. The sheet has made the part a flex box or a grid. */
export class ContainerFiller implements Filler {
  readonly #part: LivePart;
  readonly #box: StyledElement;
  #cells = new Map<Content, StyledElement>();

  constructor(part: LivePart, element: HTMLElement) {
    this.#part = part;
    this.#box = new StyledElement(element);
    element.replaceChildren();
  }

  fill(): boolean {
    const items = this.#part.items!.filter((item) => item.element);
    const old = this.#cells;
    this.#keep(items);
    const { element } = this.#box;
    let next = element.firstChild;
    for (const item of items) {
      const cell = (old.get(item) ?? new StyledElement()).write(cellStyle(this.#part, item));
      this.#cells.set(item, cell);
      if (!old.has(item)) cell.element.append(item.element!);
      // Moving a cell that is in place would cost its content the focus.
      if (cell.element === next) next = next.nextSibling;
      else element.insertBefore(cell.element, next);
    }
    if (this.#part.model.type === 'TABLE') {
      const [columns, rows] = AXES.map((axis) => lanesOf(items, axis));
      const [across, down] = [columns, rows].map((lanes) => (lanes!.includes('auto') ? 'stretch' : undefined));
      this.#box.write({
        'grid-template-columns': columns,
        'grid-template-rows': rows,
        'justify-content': across,
        'align-content': down,
      });
    }
    return old.size !== items.length || items.some((item) => !old.has(item));
  }

  destroy(): void {
    this.#keep([]);
  }

  #keep(items: Content[]): void {
    const staying = new Set(items);
    for (const [item, { element }] of this.#cells) {
      if (staying.has(item)) continue;
      element.replaceChildren();
      element.remove();
    }
    this.#cells = new Map();
  }
}
