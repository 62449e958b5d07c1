// A group's minimum size is the least at which each part that is not fixed has the room that it needs. Content in the
// grid asks for its own room. What the other parts need is asked for by struts: empty boxes between two lines.
import type { Index } from '@elementary-dom/model';
import type { Axis } from '../../util/numbers.ts';
import type { Case } from '../base/choices.ts';
import { blaming, Misfit } from '../base/misfit.ts';
import { isText, type Source } from '../base/source.ts';
import { contentName, GROUP_SIZE, unrounded, type Extents } from './extent.ts';
import {
  factorOf,
  isAtLeast,
  isConstant,
  isZero,
  larger,
  minus,
  pixels,
  replaceTerms,
  times,
  unknown,
} from './length.ts';
import { round, sum, unknownsOf, ZERO, type Length } from './length.ts';
import type { Lines, Tracks } from './tracks.ts';

/** The room between two lines must be this long. */
export interface Demand {
  lines: Lines;
  length: Length;
  /** This tells whether a text in the grid asks for as much already. */
  isMet?: boolean;
}

/** Keeps, of each `min()` and `max()`, the operand that grows with the group. */
function growing(length: Length, size: string): Length {
  return replaceTerms(length, ({ kind, operands, unknowns }) => {
    const grows = (operand: Length): boolean => factorOf(growing(operand, size), size) > 0;
    const chosen = (kind === 'min' || kind === 'max') && unknowns.includes(size) && operands.find(grows);
    return chosen ? growing(chosen, size) : undefined;
  });
}

/** Inside `Choices.cases`, gives the least size of the group at which a part has its room, if it asks for any. */
export function leastSizeFor(extents: Extents, part: Index, axis: Axis, hasTrack: boolean): Length | undefined {
  const { offered, need, base, length } = extents.of(part, axis, 'roomy');
  const needed = need && hasTrack && base ? length : need;
  if (!needed || isAtLeast(offered, needed)) return undefined;
  const size = GROUP_SIZE[axis];
  const spare = growing(unrounded(minus(offered, needed)), size);
  const rate = factorOf(spare, size);
  if (rate <= 0) return undefined;
  const lack = minus(times(unknown(size), rate), spare);
  // A part that lies between a dragable and an edge has no room at one end of the way, and needs none.
  if (isZero(needed) && lack.terms.some(([term]) => term.kind === 'share')) return undefined;
  // The solver cuts lengths towards 0, so a part that needs no room has enough at anything over -1.
  if (isZero(needed) && rate < 1) return sum(round(times(minus(lack, pixels(1)), 1 / rate), 'down'), pixels(1));
  // The solver grows the group by what is lacking, which is too much for a part that grows faster than the group.
  return times(lack, 1 / Math.min(1, rate));
}

const covers = (demand: Demand, other: Demand): boolean =>
  demand.lines[0] >= other.lines[0] && demand.lines[1] <= other.lines[1] && isAtLeast(demand.length, other.length);

/** A track always adds to the grid's natural size, which is right only if some part makes the group grow by it. */
function checkTracksCount({ choices, parts }: Source, extents: Extents, tracks: Tracks, axis: Axis): void {
  if (tracks.order.length === 1) return;
  const counted = parts.flatMap((model, part) =>
    blaming(model, () =>
      choices
        .cases(() => leastSizeFor(extents, part, axis, tracks.trackOf(part) !== undefined))
        .flatMap(({ value }) => (value ? unknownsOf(value) : [])),
    ),
  );
  const isCounted = (part: Index | undefined): boolean =>
    part !== undefined && counted.includes(contentName(part, axis));
  const idle = tracks.order.find(
    (part) => part !== undefined && !isCounted(part) && !isCounted(extents.sharers[axis]!.get(part)),
  );
  if (idle !== undefined)
    throw new Misfit(parts[idle], 'fixed', 'a grid would grow by its content, where Edje does not');
}

/** Gives, for each case, the demands on one axis that need a strut. No two of them have the same lines. */
export function strutCases(source: Source, extents: Extents, tracks: Tracks, axis: Axis): Case<Demand[]>[] {
  const { choices, parts, group } = source;
  if (!source.fontSize) checkTracksCount(source, extents, tracks, axis);

  function demandOf(part: Index): Demand | undefined {
    const hasTrack = tracks.trackOf(part) !== undefined;
    const least = leastSizeFor(extents, part, axis, hasTrack);
    if (!least) return undefined;
    const { content, need } = extents.of(part, axis, 'roomy');
    const isMet = !hasTrack && isText(parts[part]!) && content?.counts && isZero(need!);
    for (const lines of unknownsOf(least).length > 0 ? tracks.stretchingPairs : [tracks.whole]) {
      const length = minus(least, minus(unknown(GROUP_SIZE[axis]), tracks.between(lines).length));
      if (isConstant(length)) return isAtLeast(ZERO, length) ? undefined : { lines, length, isMet: !!isMet };
    }
    throw new Misfit(parts[part], 'fixed', 'it can make the group grow, by an amount that a grid cannot work out');
  }

  const known = (part: Index): Demand | undefined => choices.memoized(`demand ${part} ${axis}`, () => demandOf(part));
  const outweighs = (part: Index, other: Index): boolean =>
    choices.always(() => !known(other) || (known(part) && covers(known(part)!, known(other)!)));

  let kept: Index[] = [];
  parts.forEach((model, part) =>
    blaming(model, () => {
      if (choices.always(() => !known(part)) || kept.some((other) => outweighs(other, part))) return;
      kept = [...kept.filter((other) => !outweighs(part, other)), part];
    }),
  );

  const declared: Demand[] = group.min[axis] > 0 ? [{ lines: tracks.whole, length: pixels(group.min[axis]) }] : [];
  return choices.cases(() => {
    const all = [...declared, ...kept.flatMap((part) => known(part) ?? [])];
    const unmet = all.filter((demand) => !all.some((other) => other.isMet && covers(other, demand)));
    const merged = tracks.stretchingPairs.flatMap((lines) => {
      const lengths = unmet.filter((demand) => `${demand.lines}` === `${lines}`).map(({ length }) => length);
      return lengths.length > 0 ? [{ lines, length: larger(...lengths) }] : [];
    });
    return merged.filter((demand) => !merged.some((other) => other !== demand && covers(other, demand)));
  });
}
