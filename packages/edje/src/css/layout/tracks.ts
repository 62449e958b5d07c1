// The group's element is a grid. On each axis it has a track for each part whose content others must make room for, in a
// row from either edge, and between those one track that stretches. A track holds only what the content adds to its
// part's length. Every constant goes into margins and insets, where it may be negative.
import type { Index } from '@elementary-dom/model';
import type { Axis } from '../../util/numbers.ts';
import { Misfit } from '../base/misfit.ts';
import type { Source } from '../base/source.ts';
import { contentName, GROUP_SIZE, unrounded, type Extents, type Span } from './extent.ts';
import { factorOf, minus, replaceTerms, sum, unknown, unknownsOf, ZERO, type Length } from './length.ts';

/** These are two lines of the grid, counted from 0. */
export type Lines = [first: number, last: number];

export class Tracks {
  /** This lists the parts that have a track, in the grid's order. The track that stretches is `undefined`. */
  readonly order: (Index | undefined)[];
  readonly #extents: Extents;
  readonly #axis: Axis;

  constructor(source: Source, extents: Extents, axis: Axis, parts: Index[]) {
    this.#extents = extents;
    this.#axis = axis;
    const places = parts.map((part) => {
      const points = source.choices
        .cases(() => extents.of(part, axis, 'roomy'))
        .flatMap(({ value }) => (value.base ? [unrounded(value.point)] : []));
      const sides = new Set(points.map((point) => factorOf(point, GROUP_SIZE[axis])));
      const [side] = sides;
      if (sides.size !== 1 || (side !== 0 && side !== 1)) {
        const reason = 'other parts make room for its content, but it is not in a row from one edge of the group';
        throw new Misfit(source.parts[part], 'rel1, rel2', reason);
      }
      return { part, side, depth: Math.max(...points.map((point) => new Set(unknownsOf(point)).size)) };
    });
    const row = (side: number): Index[] =>
      places
        .filter((place) => place.side === side)
        .sort((a, b) => a.depth - b.depth)
        .map(({ part }) => part);
    this.order = [...row(0), undefined, ...row(1).reverse()];
  }

  get whole(): Lines {
    return [0, this.order.length];
  }

  /** Lists every pair of lines, the widest first. */
  get pairs(): Lines[] {
    const pairs = this.order.flatMap((_, first) =>
      this.order.slice(first).map((_, more): Lines => [first, first + more + 1]),
    );
    return pairs.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  }

  /** Lists the pairs of lines that have the stretching track between them. */
  get stretchingPairs(): Lines[] {
    const middle = this.order.indexOf(undefined);
    return this.pairs.filter(([first, last]) => first <= middle && middle < last);
  }

  /** Gives the track that a part's content sizes: its own, or the one that it shares. */
  trackOf(part: Index): number | undefined {
    const sharers = this.#extents.sharers[this.#axis]!;
    const track = this.order.findIndex((each) => each === part || (each !== undefined && sharers.get(each) === part));
    return track < 0 ? undefined : track;
  }

  /** Writes a length that belongs to a track's own part as if the part that shares the track filled it. */
  asOwner(part: Index, length: Length): Length {
    const sharer = this.#extents.sharers[this.#axis]!.get(part);
    if (sharer === undefined || !this.order.includes(part)) return length;
    const [own, shared] = [part, sharer].map((each) => contentName(each, this.#axis));
    return replaceTerms(length, ({ css }) => (css === shared ? unknown(own!) : undefined));
  }

  /** Inside `Choices.cases`, gives the room between two lines. */
  between([first, last]: Lines): Span {
    const start = this.#line(first);
    return { start, length: minus(this.#line(last), start) };
  }

  #line(line: number): Length {
    const axis = this.#axis;
    const sizeOf = (part: Index | undefined): Length =>
      this.#extents.of(part!, axis, 'roomy').base ? unknown(contentName(part!, axis)) : ZERO;
    if (line <= this.order.indexOf(undefined)) return sum(...this.order.slice(0, line).map(sizeOf));
    return minus(unknown(GROUP_SIZE[axis]), sum(...this.order.slice(line).map(sizeOf)));
  }
}
