// Struts are empty items of the group's grid, which hold it open to its minimum size.
import { NONE } from '@elementary-dom/model';
import { wraps } from '../core/text.ts';
import { UNIT_PROPERTY } from '../core/css-group.ts';
import { AXES, type Axis } from '../util/numbers.ts';
import { mapCases, type Case } from './base/choices.ts';
import { ROOT, type Declarations, type Sheet, type Target } from './base/sheet.ts';
import type { Source } from './base/source.ts';
import type { Arrangement } from './layout/arrangement.ts';
import { strutCases, type Demand } from './layout/demands.ts';
import { PROPERTIES } from './layout/geometry.ts';
import { cssOf, usualSize, type Length } from './layout/length.ts';

/** Where the page is tight, a group that follows its font gives up what its parts ask for beyond this width. */
const FIRM_WIDTH = 128;

/** Tells whether a width is within that even at twice the usual size of text. */
export const isFirm = (width: Length): boolean => usualSize(width) * 2 <= FIRM_WIDTH;

export const mayWrap = ({ choices }: Source, part: number | undefined): boolean =>
  part !== undefined && choices.reachable(part).some(wraps);

/** A text that wraps would take all the room of a long part beside it, such as a slider's bar. This is what that keeps. */
export function keptRoomOf(source: Source, { tracks }: Arrangement, widths: Case<Demand[]>[]): string | undefined {
  const { order } = tracks[0];
  const stretched = order.indexOf(undefined);
  const isLong = ({ lines, length }: Demand): boolean =>
    lines[0] === stretched && lines[1] === stretched + 1 && !isFirm(length);
  const keepsRoom =
    source.fontSize && order.some((part) => mayWrap(source, part)) && widths.some(({ value }) => value.some(isLong));
  return keepsRoom ? `min(50%,${FIRM_WIDTH / 2}*var(${UNIT_PROPERTY}))` : undefined;
}

function strutRules({ fontSize }: Source, demand: Demand | undefined, axis: Axis): Declarations {
  const { lines, size } = PROPERTIES[axis];
  if (!demand) return { [lines]: '1/-1' };
  const length = cssOf(demand.length);
  const givesWay = axis === 0 && fontSize && !isFirm(demand.length);
  return {
    [lines]: demand.lines.map((line) => line + 1).join('/'),
    ...(givesWay
      ? {
          display: 'grid',
          overflow: 'clip',
          'grid-template-columns': `minmax(min(${length},${FIRM_WIDTH}px),${length})`,
        }
      : { [size]: length }),
  };
}

/**
 * The first two struts are pseudo-elements, and the second of them exists only in the cases that need it. This returns
 * the widths that the group asks for.
 */
export function writeStruts(source: Source, sheet: Sheet, { extents, tracks }: Arrangement): Case<Demand[]>[] {
  const demands = AXES.map((axis) => strutCases(source, extents, tracks[axis], axis));
  const counts = demands.map((cases) => Math.max(...cases.map(({ value }) => value.length)));
  for (let at = 0; at < Math.max(...counts); at++) {
    const suffix = ['::after', '::before'][at];
    const strut: Target = suffix ? { node: ROOT, suffix } : { node: sheet.addNode('strut', ROOT, NONE, -1) };
    const isOptional = suffix && Math.min(...counts) <= at;
    sheet.set(strut, {
      content: suffix && '""',
      order: '1',
      'max-width': '100%',
      'max-height': '100%',
      'pointer-events': 'none',
    });
    for (const axis of AXES) {
      const rulesOf = (list: Demand[]): Declarations => ({
        ...strutRules(source, list[at], axis),
        ...(isOptional && counts[axis]! > at && { content: list[at] ? '""' : 'none' }),
      });
      sheet.setCases(strut, mapCases(demands[axis]!, rulesOf));
    }
  }
  return demands[0]!;
}
