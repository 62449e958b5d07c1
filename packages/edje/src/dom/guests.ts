import type { Guest } from '../core/guest.ts';
import type { LivePart } from '../core/live-part.ts';
import { Box, placedAt, px, type Style } from './box.ts';
import { withColorOf, type Clip } from './clip.ts';
import { isWhite, liveColor, tintedColor, WHITE } from './color.ts';
import { Gauge } from './measure.ts';
import { MultiplyFilter } from './multiply-filter.ts';
import { paintHooks, type Painter } from './painters.ts';
import { Stage } from './stage.ts';

/** A grid stretches what is inside, without touching its styles. */
const CELL: Style = { display: 'grid', grid: '100%/100%' };

/** The place of one element or inner group. */
interface Cell {
  box: Box;
  stage?: Stage;
  gauge?: Gauge;
}

const guestsOf = ({ guest, items }: LivePart): Guest[] =>
  (items ?? (guest ? [guest] : [])).filter((each) => each.element ?? each.instance);

/** Paints the parts that hold things: SWALLOW, GROUP, EXTERNAL, BOX and TABLE. */
export class GuestPainter implements Painter {
  readonly #part: LivePart;
  readonly #element: HTMLElement;
  readonly #isCopy: boolean;
  #cells = new Map<Guest, Cell>();
  #filter: MultiplyFilter | undefined;

  constructor(part: LivePart, { element }: Box, isCopy: boolean) {
    this.#part = part;
    this.#element = element;
    this.#isCopy = isCopy;
  }

  prepare(): void {
    this.#seat(guestsOf(this.#part));
    for (const { stage, gauge } of this.#cells.values()) {
      stage?.prepare();
      gauge?.check();
    }
  }

  paint(style: Style, outer: Clip): void {
    const part = this.#part;
    const { solved } = part;
    this.#seat(guestsOf(part));
    for (const [guest, { box, stage, gauge }] of this.#cells) {
      const { x, y, width, height } = guest.box ?? solved;
      box.write({
        ...placedAt(x - solved.x, y - solved.y),
        ...CELL,
        'place-items': gauge?.alignment ?? 'stretch',
        width: px(Math.max(0, width)),
        height: px(Math.max(0, height)),
      });
      stage?.paint();
    }
    // A container's colour is multiplied into its children. A swallow's is only offered, as `currentColor`.
    const clip = part.items ? withColorOf(part, outer) : outer;
    if (!part.items) style.color = liveColor(part.instance, solved);
    style.opacity = clip.color[3] < 255 ? `${clip.color[3] / 255}` : undefined;
    if (isWhite(clip.color)) return;
    this.#filter ??= new MultiplyFilter(this.#element, 'feFlood');
    this.#filter.factor.style.floodColor = tintedColor(WHITE, clip);
    style.filter = `${this.#filter.url} ${style.filter ?? ''}`;
  }

  destroy(): void {
    this.#seat([]);
  }

  /** Gives each guest a cell, in order, and moves none that is in place: that would cost it its focus. */
  #seat(guests: Guest[]): void {
    const old = this.#cells;
    const seated = [...old.keys()];
    if (guests.length === seated.length && guests.every((guest, index) => guest === seated[index])) return;
    const staying = new Set(guests);
    for (const [guest, { box, stage, gauge }] of old) {
      if (staying.has(guest)) continue;
      gauge?.destroy();
      stage?.destroy();
      box.element.replaceChildren();
      box.element.remove();
    }
    this.#cells = new Map();
    let next = this.#element.firstChild;
    for (const guest of guests) {
      const cell = old.get(guest) ?? this.#createCell(guest);
      this.#cells.set(guest, cell);
      if (cell.box.element === next) next = next.nextSibling;
      else this.#element.insertBefore(cell.box.element, next);
      if (guest.measured && !this.#isCopy) cell.gauge ??= new Gauge(cell.box, guest, this.#part.instance);
    }
  }

  #createCell({ element, instance }: Guest): Cell {
    const box = new Box().write({ ...placedAt(0, 0), ...CELL });
    if (instance) return { box, stage: new Stage(instance, box.element, this.#isCopy) };
    box.element.append(...(this.#isCopy ? paintHooks.likenessOf!(element!) : [element!]));
    return { box };
  }
}
