// CSS cannot read a content's size as a number. A part that depends on one goes inside that content's box, or between
// lines of the grid. This file decides which, for every part.
import { NONE, type Index, type Pair } from '@elementary-dom/model';
import { AXES, perAxis, type Axis } from '../../util/numbers.ts';
import { blaming, unlessMisfit } from '../base/misfit.ts';
import type { Source } from '../base/source.ts';
import { leastSizeFor } from './demands.ts';
import { GROUP_SIZE, unrounded, type Assumption, type Extent, type Extents, type Span } from './extent.ts';
import { factorOf, inTermsOf, minus, unknownsOf, type Length } from './length.ts';
import { Tracks } from './tracks.ts';

/** This says what a part's element is placed in. */
export interface Seat {
  /**
   * | way | the element is |
   * |---|---|
   * | `flow` | an item of the grid, so that its content can size the group |
   * | `lines` | placed absolutely, between lines of the grid |
   * | `nested` | placed absolutely, inside the box of the part `frame` |
   * | `queried` | placed absolutely, inside a size container, so that each axis can read the other |
   */
  way: 'flow' | 'lines' | 'nested' | 'queried';
  frame: Index;
  assumption: Assumption;
  /** An item whose room grows more slowly than the group stands in a grid of its own, in a track of this share. */
  shares?: Pair | undefined;
}

export interface Arrangement {
  extents: Extents;
  tracks: Pair<Tracks>;
  seats: Map<Index, Seat>;
}

/** Gives the lengths that place a part on one axis. The first is a position. */
export const placingLengths = ({ content, point, start, plain, length, base }: Extent): Length[] =>
  content ? [point, content.least, ...(content.most ? [content.most] : [])] : base ? [point, plain] : [start, length];

/** Writes a position, and lengths after it, as an element inside `frame` must say them. */
export const within = (frame: Span, [position, ...lengths]: Length[]): Length[] | undefined =>
  inTermsOf(frame.length, [minus(position!, frame.start), ...lengths]);

/** Reads a name that `contentName` gave. */
function ownerOf(name: string): [axis: Axis, part: Index] | undefined {
  const match = /^@(\d)\.(\d+)$/.exec(name);
  return match ? [Number(match[1]) as Axis, Number(match[2])] : undefined;
}

/** `canHold` tells whether other parts may go inside a part's box. */
export function arrange(
  source: Source,
  extents: Extents,
  drawn: Index[],
  canHold: (part: Index) => boolean,
): Arrangement {
  const { choices, parts } = source;
  const seats = new Map<Index, Seat>();
  const tracked = AXES.map(() => new Set<Index>());

  const unknownsFor = (part: Index, axis: Axis, assumption: Assumption): string[] =>
    choices
      .cases(() => placingLengths(extents.of(part, axis, assumption)).flatMap(unknownsOf))
      .flatMap(({ value }) => value);

  function addTracks(names: string[]): void {
    for (const [axis, part] of names.map(ownerOf).filter((owner) => owner !== undefined)) {
      const isShared = [...tracked[axis]!].some((other) => extents.sharers[axis]!.get(other) === part);
      if (tracked[axis]!.has(part) || isShared) continue;
      const sharer = extents.sharers[axis]!.get(part);
      tracked[axis]!.add(part);
      if (sharer !== undefined) tracked[axis]!.delete(sharer);
      for (const each of sharer === undefined ? [part] : [part, sharer]) seatInGrid(each, 'flow');
      addDemandTracks(part, axis);
    }
  }

  function addDemandTracks(part: Index, axis: Axis): void {
    const sizes = choices.cases(() => leastSizeFor(extents, part, axis, tracked[axis]!.has(part)));
    addTracks(sizes.flatMap(({ value }) => (value ? unknownsOf(value) : [])));
  }

  function shareOfGroup(part: Index, axis: Axis): number {
    const counting = choices.cases(() => extents.of(part, axis, 'roomy')).find(({ value }) => value.content?.counts);
    return counting ? Math.min(1, factorOf(unrounded(counting.value.room.length), GROUP_SIZE[axis])) : 1;
  }

  function seatInGrid(part: Index, way: 'flow' | 'lines'): void {
    if (seats.get(part)?.way === 'flow') return;
    const shares = perAxis((axis) => (way === 'flow' ? shareOfGroup(part, axis) : 1));
    seats.set(part, {
      way,
      frame: NONE,
      assumption: 'roomy',
      shares: shares.some((share) => share < 1) ? shares : undefined,
    });
    blaming(parts[part]!, () => AXES.forEach((axis) => addTracks(unknownsFor(part, axis, 'roomy'))));
  }

  const isInside = (part: Index, frame: Index): boolean =>
    part === frame || (seats.has(part) && isInside(seats.get(part)!.frame, frame));

  function seatWithoutTracks(part: Index, assumption: Assumption): Seat | undefined {
    const names = AXES.map((axis) => unknownsFor(part, axis, assumption));
    const frames = new Set(names.flat().flatMap((name) => ownerOf(name)?.[1] ?? []));
    const mixesAxes = AXES.some((axis) => names[axis]!.includes(GROUP_SIZE[1 - axis]!));
    if (frames.size === 0) return { way: mixesAxes ? 'queried' : 'lines', frame: NONE, assumption };
    const fitsIn = (frame: Index, axis: Axis): boolean =>
      choices.always(() =>
        within(extents.of(frame, axis, assumption), placingLengths(extents.of(part, axis, assumption))),
      );
    // A stretched part has no size of its own among the unknowns, but may be what the others lie around.
    const holders = [...frames, ...anchorsOf(part)].filter((frame) => canHold(frame) && !isInside(frame, part));
    const frame = holders.find((each) => AXES.every((axis) => fitsIn(each, axis)));
    return frame === undefined ? undefined : { way: 'nested', frame, assumption };
  }

  function anchorsOf(part: Index, found = new Set<Index>()): Set<Index> {
    const corners = choices.reachable(part).flatMap(({ rel1, rel2 }) => [...rel1.to, ...rel2.to]);
    for (const anchor of [...corners, parts[part]!.dragable.confine]) {
      if (parts[anchor] && !found.has(anchor)) anchorsOf(anchor, found.add(anchor));
    }
    return found;
  }

  /** A theme that is drawn to the pixel is followed below its minimum size too, where that can be done. */
  const exactSeat = (part: Index): Seat | undefined =>
    source.fontSize ? undefined : unlessMisfit(() => seatWithoutTracks(part, 'none'));

  parts.forEach((model, part) =>
    blaming(model, () => {
      for (const axis of AXES) {
        if (!choices.always(() => !extents.of(part, axis, 'roomy').content?.counts)) seatInGrid(part, 'flow');
        addDemandTracks(part, axis);
      }
    }),
  );
  for (const part of drawn) {
    if (seats.has(part)) continue;
    const seat = blaming(parts[part]!, () => exactSeat(part) ?? seatWithoutTracks(part, 'roomy'));
    if (seat) seats.set(part, seat);
    else seatInGrid(part, 'lines');
  }
  return { extents, seats, tracks: perAxis((axis) => new Tracks(source, extents, axis, [...tracked[axis]!])) };
}
