// These are the solver's steps for one axis, done on formulas in place of numbers.
import { lookUp, type Description, type Index, type Part, type Relation } from '@elementary-dom/model';
import { isContained } from '../../layout/bounds.ts';
import { hasOneAnchor, isFixed } from '../../layout/min-size.ts';
import { AXES, type Axis } from '../../util/numbers.ts';
import type { StateKey } from '../base/choices.ts';
import { dragProperty, dragSizeProperty } from '../../core/css-group.ts';
import { Misfit } from '../base/misfit.ts';
import { isDragable, isText, type Source } from '../base/source.ts';
import { isAtLeast, isConstant, larger, minus, pixels, round, roundToStep, share, smaller, sum } from './length.ts';
import { factorOf, replaceTerms, times, UNIT, unknown, unknownsOf, ZERO, type Length } from './length.ts';

/** This is 1 in a mirrored group, and 0 in any other. */
export const MIRRORED_PROPERTY = '--edje--m';

export const GROUP_SIZE = ['@width', '@height'] as const;

export const contentName = (part: Index, axis: Axis): string => `@${axis}.${part}`;

export interface Span {
  start: Length;
  length: Length;
}

/** The browser gives a part the size of its content, within these bounds. */
export interface ContentBounds {
  least: Length;
  most?: Length | undefined;
  /** This tells whether the group grows until the content fits in the part's room. */
  counts: boolean;
}

/** This is where a part lies on one axis. */
export interface Extent extends Span {
  /** This is the room that its corners give it. */
  room: Span;
  /** This is the length of that room, before it is cut to whole pixels. */
  offered: Length;
  /** Whatever its length, the part's own point at `align` lies on `point`. */
  point: Length;
  align: number;
  /** Unless the part is fixed, the group grows until the room is this long. */
  need: Length | undefined;
  /** This is the length that it would have with no content. */
  plain: Length;
  content?: ContentBounds;
  /** Where `length` is a constant plus the size of a track that the content sets, this is that constant. */
  base?: Length | undefined;
}

/** With "roomy", each part that can make the group grow is taken to have the room that it needs. */
export type Assumption = 'none' | 'roomy';

const GEOMETRY_KEYS = AXES.map((axis): StateKey => (state) => {
  const { rel1, rel2, text } = state;
  const pairs = [rel1.relative, rel1.offset, rel1.to, rel2.relative, rel2.offset, rel2.to];
  pairs.push(state.min, state.max, state.align, state.step);
  return [
    [...pairs, state.fixed, text.min, text.max, state.container.min].map((pair) => pair[axis]),
    [state.fixedIsExplicit, state.scaleOffsets, state.sizeClass, state.minFromSource, state.maxFromSource],
    [state.css.contain, state.css['white-space'], state.aspect, state.aspectPreference],
    state.aspect[1] ? [pairs, state.fixed] : [],
    state.minFromSource || state.maxFromSource || state.aspectPreference === 'source' ? state.image.normal : [],
  ];
});

export const geometryState = ({ choices }: Source, part: Index, axis: Axis): Description =>
  choices.stateOf(part, GEOMETRY_KEYS[axis]!);

/** Tells whether content sets the least and the greatest length of a part. */
export function contentRules(part: Part, state: Description, axis: Axis): [setsMin: boolean, setsMax: boolean] {
  if (isText(part)) return [state.text.min[axis], state.text.max[axis]];
  if (part.type === 'BOX' || part.type === 'TABLE') return [state.container.min[axis], false];
  return [part.type === 'GROUP' ? !!part.source : part.type === 'SWALLOW' && !isContained(state, axis), false];
}

/** Leaves out the rounding of all that is not constant. */
export const unrounded = (length: Length): Length =>
  replaceTerms(length, ({ kind, operands, unknowns }) =>
    kind === 'round' && unknowns.length > 0 ? unrounded(operands[0]!) : undefined,
  );

function growsWithGroup(length: Length, axis: Axis): boolean {
  const plain = unrounded(length);
  const name = GROUP_SIZE[axis];
  return factorOf(plain, name) > 0 && plain.terms.every(([term]) => term.css === name || !term.unknowns.includes(name));
}

/** Themes find the longer of two texts by making one the room of the other. This pairs each such part with its room. */
function findSharers({ parts, choices }: Source, axis: Axis): Map<Index, Index> {
  const sharers = new Map<Index, Index>();
  const setsMinAlone = (index: Index): boolean =>
    choices.reachable(index).some((state) => `${contentRules(parts[index]!, state, axis)}` === 'true,false');
  parts.forEach(({ descriptions }, index) => {
    const room = descriptions[0]!.rel1.to[axis];
    if (!parts[room] || !setsMinAlone(index) || !setsMinAlone(room)) return;
    const fillsRoom = ({ rel1, rel2, max }: Description): boolean =>
      `${[rel1.to, rel2.to, rel1.relative, rel2.relative].map((pair) => pair[axis])}` === `${room},${room},0,1` &&
      max[axis] < 0;
    if (
      choices.reachable(index).every(fillsRoom) &&
      choices.reachable(room).every((state) => hasOneAnchor(state, axis))
    )
      sharers.set(index, room);
  });
  return sharers;
}

/** Works out extents, inside `Choices.cases`. */
export class Extents {
  readonly #source: Source;
  readonly #busy = new Set<string>();
  /** For each axis, this gives the part whose box another takes as its room, so that the two can share a track. */
  readonly sharers: Map<Index, Index>[];

  constructor(source: Source) {
    this.#source = source;
    this.sharers = AXES.map((axis) => findSharers(source, axis));
  }

  of(part: Index, axis: Axis, assumption: Assumption): Extent {
    const name = `${part} ${axis} ${assumption}`;
    return this.#source.choices.memoized(name, () => {
      if (this.#busy.has(name)) throw new Misfit(this.#source.parts[part], 'to', 'it depends on itself');
      this.#busy.add(name);
      try {
        const extent = this.#solve(part, axis, assumption);
        this.#source.choices.spend(extent.point.terms.reduce((steps, [{ css }]) => steps + css.length / 20, 0));
        return extent;
      } finally {
        this.#busy.delete(name);
      }
    });
  }

  spanOf(part: Index, axis: Axis, assumption: Assumption): Span {
    return this.#source.parts[part]
      ? this.of(part, axis, assumption)
      : { start: ZERO, length: unknown(GROUP_SIZE[axis]) };
  }

  /** Cuts a span to whole pixels as the solver does. In a group that follows the font, that is left to the browser. */
  #cut({ start, length }: Span, axis: Axis, startsOutside = false): Span {
    if (this.#source.fontSize) return { start, length };
    // The solver cuts towards 0, which is upwards for a part that starts outside the group.
    const sign = startsOutside ? -1 : 1;
    const cut = (edge: Length): Length => times(round(times(edge, sign), axis ? 'down' : 'leftwards'), sign);
    const first = cut(start);
    return { start: first, length: minus(cut(sum(start, length)), first) };
  }

  #scaled({ scale }: Part, count: number): Length {
    return scale ? times(round(times(UNIT, Math.abs(count)), 'nearest'), Math.sign(count)) : pixels(count);
  }

  #roomOf(part: Part, state: Description, axis: Axis, assumption: Assumption): Span {
    const edge = ({ to, relative, offset }: Relation, extra: number): Length => {
      const anchor = this.spanOf(to[axis], axis, assumption);
      const count = offset[axis] + extra;
      const isScaled = state.scaleOffsets && part.scale;
      const shift = !isScaled ? pixels(count) : this.#source.fontSize ? this.#scaled(part, count) : times(UNIT, count);
      return sum(anchor.start, times(anchor.length, relative[axis]), shift);
    };
    const start = edge(state.rel1, 0);
    return { start, length: minus(edge(state.rel2, 1), start) };
  }

  #boundsOf(part: Part, state: Description, axis: Axis): [min: Length, max: Length | undefined] {
    const { file } = this.#source;
    const declared = (state.sizeClass && lookUp(file.sizeClasses, state.sizeClass)) || state;
    let min = this.#scaled(part, Math.max(0, declared.min[axis]));
    let max = declared.max[axis] < 0 ? undefined : larger(min, this.#scaled(part, declared.max[axis]));
    if (part.type !== 'IMAGE' || !(state.minFromSource || state.maxFromSource)) return [min, max];
    const size = pixels(file.images[state.image.normal.id]?.size[axis] ?? 0);
    if (state.minFromSource) min = larger(min, size);
    if (state.maxFromSource) max = max && declared.max[axis] > 0 ? smaller(max, size) : size;
    return [min, max];
  }

  /** Gives the length that a part's aspect asks for, with the bounds that follow from those of the other axis. */
  #withAspect(index: Index, axis: Axis, assumption: Assumption): [Length, Length, Length | undefined] {
    const part = this.#source.parts[index]!;
    const state = geometryState(this.#source, index, axis);
    const other = (1 - axis) as Axis;
    const across = (length: Length): Length => times(length, axis ? 1 / state.aspect[0] : state.aspect[0]);
    const [min, max] = this.#boundsOf(part, state, axis);
    const [otherMin, otherMax] = this.#boundsOf(part, state, other);
    const own = this.#roomOf(part, state, axis, assumption).length;
    const implied = across(this.#roomOf(part, state, other, assumption).length);
    if (state.aspectPreference === 'none') return [larger(own, implied), min, max];
    const leads = state.aspectPreference === (axis ? 'vertical' : 'horizontal');
    const wanted = state.aspectPreference === 'both' ? smaller(own, implied) : leads ? own : implied;
    return [wanted, larger(min, across(otherMin)), max && otherMax && smaller(max, across(otherMax))];
  }

  #solve(index: Index, axis: Axis, assumption: Assumption): Extent {
    const part = this.#source.parts[index]!;
    const state = geometryState(this.#source, index, axis);
    const room = this.#roomOf(part, state, axis, assumption);
    const align = state.align[axis];
    const point = sum(room.start, times(room.length, align));
    const hasAspect = state.aspect.every((ratio) => ratio > 0);
    const [wanted, min, max] = hasAspect
      ? this.#withAspect(index, axis, assumption)
      : [room.length, ...this.#boundsOf(part, state, axis)];
    const offered = state.step[axis] > 0 ? roundToStep(wanted, pixels(state.step[axis])) : wanted;
    const follows = hasAspect && state.aspectPreference === (axis ? 'horizontal' : 'vertical');
    const [setsMin, setsMax] = contentRules(part, state, axis);
    // A text that sets both its bounds is as long as its text, whatever its `min`.
    const least = max ? smaller(min, max) : setsMin && setsMax ? ZERO : min;
    const need = isFixed(state, axis) || follows ? undefined : least;
    const counts = !!need && growsWithGroup(offered, axis);
    const hasRoom = counts && !state.step[axis] && (assumption === 'roomy' || isAtLeast(ZERO, min));
    const atLeastMin = hasRoom ? offered : larger(offered, min);
    const plain = max && isAtLeast(min, max) ? max : max ? smaller(atLeastMin, max) : atLeastMin;
    const known = { room: this.#cut(room, axis), offered: room.length, point, align, need, plain };
    const overflows = hasAspect && state.aspectPreference === 'none' && !max && isAtLeast(ZERO, room.start);
    const around = (length: Length): Span =>
      this.#cut({ start: minus(point, times(length, align)), length }, axis, overflows);

    if (isDragable(part)) return { ...known, ...this.#drag(index, axis, assumption, around(plain), min, max) };
    const excess = unknown(contentName(index, axis));
    const shared = this.#sharedBase(index, axis, plain, max);
    if (!setsMin && !setsMax) {
      const takesTrack = shared && this.sharers[axis]!.has(index);
      return { ...known, ...around(takesTrack ? sum(shared, excess) : plain), base: shared };
    }
    const whole = (length: Length): Length => around(length).length;
    const raisesMax = setsMax || part.type === 'SWALLOW' || (part.type === 'GROUP' && state.minFromSource);
    const content: ContentBounds = {
      least: setsMax && !max ? ZERO : whole(plain),
      most: !setsMin ? whole(atLeastMin) : raisesMax ? undefined : max,
      counts: counts && setsMin,
    };
    const isRigid = setsMin && isConstant(content.least);
    const base = isRigid ? content.least : setsMin && !setsMax ? shared : undefined;
    const isStretched = content.counts && hasRoom && assumption === 'roomy' && !setsMax && (!max || !raisesMax);
    const length = base ? sum(base, excess) : isStretched ? plain : excess;
    return { ...known, ...around(length), content, base };
  }

  /** Where a part's room is as long as its sharer's box, this gives the constant in that length. */
  #sharedBase(index: Index, axis: Axis, length: Length, max: Length | undefined): Length | undefined {
    const sharer = this.sharers[axis]!.get(index);
    if (sharer === undefined || max) return undefined;
    const name = contentName(sharer, axis);
    const base = replaceTerms(length, ({ css }) => (css === name ? ZERO : undefined));
    const isShared = !unknownsOf(length).includes(name) || isAtLeast(length, sum(base, unknown(name)));
    return isShared && isConstant(base) ? base : undefined;
  }

  #drag(index: Index, axis: Axis, assumption: Assumption, own: Span, min: Length, max: Length | undefined): Span {
    const { confine, step, count } = this.#source.parts[index]!.dragable;
    const value = `var(${dragProperty(index, axis)})`;
    if (!this.#source.parts[confine]) return { ...own, start: sum(own.start, share(value, pixels(1), true)) };
    const track = this.spanOf(confine, axis, assumption);
    const atLeastMin = larger(share(`var(${dragSizeProperty(index, axis)})`, track.length), min);
    const length = max && isAtLeast(min, max) ? max : max ? smaller(atLeastMin, max) : atLeastMin;
    const room = minus(track.length, this.#source.fontSize ? length : round(length, 'down'));
    let travel = larger(minus(own.start, track.start), ZERO);
    if (step[axis] === 1) travel = share(value, room);
    else if (step[axis] > 0 || count[axis] > 0) {
      const stride =
        step[axis] > 0 ? pixels(step[axis]) : larger(pixels(1), round(times(room, 1 / count[axis]), 'down'));
      // The strides count from the left, also in a mirrored group.
      const mirrored = axis ? '0' : `var(${MIRRORED_PROPERTY})`;
      const fromLeft = roundToStep(
        sum(share(`max(${value} - ${mirrored},${mirrored} - ${value})`, room), pixels(0.01)),
        stride,
      );
      travel = sum(fromLeft, share(mirrored, minus(room, times(fromLeft, 2))));
    }
    const hasRoom = step[axis] === 1 && this.#source.fontSize > 0;
    return this.#cut({ start: sum(track.start, hasRoom ? travel : smaller(travel, room)), length }, axis);
  }
}
