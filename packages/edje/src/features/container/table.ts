// These are the layouts of a TABLE. Columns and rows do not depend on one another, so each axis is worked out alone.
import type { ContainerDescription, Pair } from '@elementary-dom/model';
import type { Content } from '../../core/content.ts';
import { AXES, toInt, type Axis } from '../../util/numbers.ts';
import {
  largest,
  paddingBefore,
  paddingOf,
  sum,
  withinMax,
  type Arrange,
  type Span,
  type Track,
} from './arrangement.ts';

/** A lane is a column or a row. */
interface Lane {
  length: number;
  weight: number;
  /** A lane expands only if every child in it does. */
  expands: boolean;
}

const firstLane = (item: Content, axis: Axis): number => item.position![axis];
const endLane = (item: Content, axis: Axis): number => item.position![axis] + item.span![axis];
const laneCount = (items: Content[], axis: Axis): number => largest(items.map((item) => endLane(item, axis)));

const expands = ({ weight, min, max }: Content, axis: Axis): boolean =>
  weight[axis] > 0 && (max[axis] < 0 || min[axis] < max[axis]);

function inCell(item: Content, axis: Axis, [start, cell]: Span): Span {
  const room = cell - paddingOf(item, axis);
  const fills = item.align[axis] < 0;
  const capped = withinMax(item, axis, room);
  const length = room >= item.min[axis] && (fills || capped < room) ? capped : item.min[axis];
  return [start + paddingBefore(item, axis) + Math.floor((room - length) * (fills ? 0.5 : item.align[axis])), length];
}

/** Adds room to the lanes that expand, by weight, or else to all alike. The last one takes what is left over. */
function widen(lanes: Lane[], extra: number, totalWeight: number): void {
  const expanding = lanes.filter((lane) => lane.expands);
  const takers = expanding.length > 0 ? expanding : lanes;
  let left = extra;
  for (const lane of takers) {
    const share = expanding.length > 0 ? (lane.weight / totalWeight) * extra : extra / takers.length;
    const taken = lane === takers.at(-1) ? left : toInt(share);
    lane.length += taken;
    left -= taken;
  }
}

function regular(items: Content[], { padding, align }: ContainerDescription, axis: Axis, room: number): Track {
  const lanes = Array.from({ length: laneCount(items, axis) }, (): Lane => ({ length: 0, weight: 0, expands: true }));
  const lanesOf = (item: Content): Lane[] => lanes.slice(firstLane(item, axis), endLane(item, axis));
  const lengthOf = (some: Lane[]): number => sum(some.map(({ length }) => length));
  for (const item of items) {
    for (const lane of lanesOf(item)) {
      if (expands(item, axis)) lane.weight += item.weight[axis] / item.span![axis];
      else lane.expands = false;
    }
  }
  const totalWeight = sum(lanes.map(({ weight }) => weight));
  for (const item of items) {
    const lack = item.min[axis] + paddingOf(item, axis) - lengthOf(lanesOf(item));
    // EFL does not grow a row for padding alone.
    if (lack > (axis ? paddingOf(item, axis) : 0)) widen(lanesOf(item), lack, totalWeight);
  }

  const min = lengthOf(lanes) + padding[axis] * (lanes.length - 1);
  const grows = room > min && lanes.some((lane) => lane.expands);
  if (grows) widen(lanes, room - min, totalWeight);
  const edges = [grows ? 0 : Math.floor((room - min) * align[axis])];
  for (const { length } of lanes) edges.push(edges.at(-1)! + length + padding[axis]);
  const spans = items.map((item) => {
    const start = edges[firstLane(item, axis)]!;
    return inCell(item, axis, [start, edges[endLane(item, axis)]! - padding[axis] - start]);
  });
  return { spans, min };
}

function homogeneous(items: Content[], rules: ContainerDescription, axis: Axis, room: number): Track {
  const count = laneCount(items, axis);
  const gap = rules.padding[axis];
  const cell = largest(items.map((item) => Math.ceil((item.min[axis] + paddingOf(item, axis)) / item.span![axis])));
  const min = count * (cell + gap) - gap;
  const wantsRoom = items.some((item) => expands(item, axis)) || items.every((item) => item.min[axis] < 1);
  const length = rules.homogeneous === 'table' || (wantsRoom && room >= min) ? room : min;
  const origin = Math.floor((room - length) * rules.align[axis]);
  const edge = (lane: number): number => toInt((lane * Math.max(0, length - gap * (count - 1))) / count);
  const spans = items.map((item) => {
    const first = firstLane(item, axis);
    // EFL bridges the lanes of a span with the other axis's gap.
    const bridges = (item.span![axis] - 1) * rules.padding[1 - axis]!;
    const own: Span = [origin + edge(first) + gap * first, edge(endLane(item, axis)) - edge(first) + bridges];
    const wanted = inCell(item, axis, own);
    return wanted[1] > own[1] ? own : wanted;
  });
  return { spans, min };
}

export const arrangeTable: Arrange = (items, rules, room) =>
  AXES.map((axis) =>
    (rules.homogeneous === 'none' ? regular : homogeneous)(items, rules, axis, room[axis]),
  ) as Pair<Track>;
